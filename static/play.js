// Runs each figure[data-scenes]: its sliders and grips choose among the scenes that the server made.
const build = new URL(import.meta.url).search;
const [{ Glide, Pane, draw, element, spell }, { Drops, histogram, marksOf, tally }] = await Promise.all([import(`./plot.js${build}`), import(`./trials.js${build}`)]);

const stillness = matchMedia("(prefers-reduced-motion: reduce)");
const GLYPHS = { LINE: "━", DASHES: "╌", DOTS: "●", RINGS: "○", CROSSES: "×", BINS: "■", ARROW: "↕" };
const COUNTS = ["n", "values", "second"];
const nearest = (items, distance) => items.reduce((best, item, i) => (distance(item, i) < distance(items[best], best) ? i : best), 0);
const stopsOf = (slider) => slider.dataset.stops.split(" ");
const span = (className, textContent) => Object.assign(document.createElement("span"), { className, textContent });

/** Fetches scenes, and keeps them by where the knobs stand. */
class Scenes {
  kept = new Map();
  asked = new Map();

  constructor(address, knobs) {
    Object.assign(this, { address, knobs });
  }

  at(batches) {
    return this.kept.get(`${batches}:${this.knobs.map((knob) => knob.value)}`);
  }

  /** The scene that stands now, or with a knob, all that moving it can reach. */
  fetch(batches, along) {
    const stops = this.knobs.map((knob) => (knob === along ? 0 : knob.value));
    const query = new URLSearchParams([...this.knobs.map((knob, i) => [knob.dataset.knob, stops[i]]), ["batches", batches], ["along", along?.dataset.knob ?? ""]]);
    const address = `${this.address}&${query}`;
    if (!this.asked.has(address)) {
      const keep = (scene, stop) => this.kept.set(`${batches}:${this.knobs.map((knob, i) => (knob === along ? stop : stops[i]))}`, scene);
      const reply = fetch(address).then((response) => (response.ok ? response.json() : Promise.reject(new Error(response.status))));
      this.asked.set(address, reply.then((scenes) => scenes.forEach(keep)));
      reply.catch(() => this.asked.delete(address));
    }
    return this.asked.get(address);
  }
}

class Play {
  glide = new Glide();
  targets = new Map();
  batches = 0;

  constructor(root) {
    this.root = root;
    this.controls = JSON.parse(root.dataset.controls);
    [this.stage, this.legend, this.caption] = [".play-stage", ".play-legend", "figcaption"].map((part) => root.querySelector(part));
    this.probes = [...root.querySelectorAll(".probe input")];
    this.knobs = [...root.querySelectorAll(".play-slider:not(.probe) input")];
    this.scenes = new Scenes(root.dataset.scenes, this.knobs);
    this.wanted = this.controls.shown;
    this.drops = new Drops(this.wanted);
    this.picture = this.stage.appendChild(element("svg", { "aria-hidden": "true" }));
    this.listen();
    this.update();
  }

  listen() {
    for (const slider of [...this.probes, ...this.knobs]) {
      slider.addEventListener("input", () => this.moved(slider));
      for (const moment of ["focus", "blur"]) slider.addEventListener(moment, () => this.redraw());
      for (const moment of ["focus", "pointerenter"]) slider.addEventListener(moment, () => this.prepare(slider));
    }
    for (const button of this.root.querySelectorAll("[data-drop]")) button.addEventListener("click", () => this.drop(Number(button.dataset.drop)));
    // A finger that lands off a grip may be scrolling, so it moves the probe only by a tap.
    this.picture.addEventListener("pointerdown", (event) => event.pointerType === "mouse" && this.probes.length && this.drag(event));
    this.picture.addEventListener("click", (event) => this.probes.length && this.follow(event));
    new ResizeObserver(() => this.paint(true)).observe(this.stage);
    addEventListener("beforeprint", () => {
      this.drops.finish();
      this.paint(true);
    });
  }

  prepare(slider) {
    // A failure is reported if the scenes are then needed.
    if (this.knobs.includes(slider)) this.scenes.fetch(this.batches, slider).catch(() => {});
  }

  moved(slider) {
    this.touched = true;
    this.update(this.knobs.includes(slider) ? slider : undefined);
  }

  async update(along) {
    for (const slider of [...this.probes, ...this.knobs]) {
      const stop = stopsOf(slider)[slider.value].replace("-", "−");
      slider.previousElementSibling.textContent = stop;
      slider.setAttribute("aria-valuetext", stop);
    }
    try {
      if (!this.scenes.at(this.batches)) {
        this.root.classList.add("waiting");
        await this.scenes.fetch(this.batches, along);
      }
      this.trouble = "";
    } catch {
      this.trouble = "The figure could not be fetched. Check your connection, and move it again.";
    }
    const scene = this.scenes.at(this.batches);
    this.root.classList.toggle("waiting", !scene && !this.trouble);
    this.scene = scene ?? this.scene;
    if (this.scene) this.redraw();
    else this.say(this.trouble, true);
  }

  async drop(count) {
    const { batch, few, most } = this.controls;
    this.wanted = count && Math.min(most, this.wanted + count);
    this.touched = true;
    if (!count) this.drops = new Drops(0);
    this.batches = Math.max(0, Math.ceil((this.wanted - few) / batch));
    for (const button of this.root.querySelectorAll("[data-drop]:not(.quiet)")) button.ariaDisabled = this.wanted === most ? "true" : null;
    await this.update();
    this.drops.add(this.wanted - this.drops.times.length, performance.now(), stillness.matches);
    this.redraw();
  }

  drag(event, handle) {
    if (event.button) return;
    const surface = event.currentTarget;
    const follow = (move) => this.follow(move, handle);
    event.preventDefault();
    (handle ? this.sliderOf(handle) : this.probes.at(-1)).focus({ preventScroll: true, focusVisible: false });
    surface.setPointerCapture(event.pointerId);
    surface.addEventListener("pointermove", follow);
    surface.addEventListener("lostpointercapture", () => surface.removeEventListener("pointermove", follow), { once: true });
    if (surface === this.picture) follow(event);
  }

  sliderOf(handle) {
    return this.knobs.find((knob) => knob.dataset.knob === handle.knob);
  }

  /** Moves a handle's knob, or else the probes, to the stop that is nearest the pointer. */
  follow({ clientX, clientY }, handle) {
    if (!this.scene) return;
    const box = this.stage.getBoundingClientRect();
    const pointer = [clientX - box.left, clientY - box.top];
    if (handle) {
      const [slider, axis] = [this.sliderOf(handle), handle.upright ? 1 : 0];
      slider.value = nearest(stopsOf(slider), (stop) => Math.abs(this.chart.place([+stop, +stop])[axis] - pointer[axis]));
      return this.moved(slider);
    }
    const now = this.readingIndex();
    let index = nearest(this.scene.readings, ({ grip }, i) => Math.hypot(...this.chart.place(grip).map((value, axis) => value - pointer[axis])) + 1e-6 * Math.abs(i - now));
    for (const probe of [...this.probes].reverse()) {
      probe.value = index % stopsOf(probe).length;
      index = Math.floor(index / stopsOf(probe).length);
    }
    this.moved();
  }

  readingIndex() {
    return this.probes.reduce((index, probe) => index * stopsOf(probe).length + Number(probe.value), 0);
  }

  redraw() {
    this.frame ??= requestAnimationFrame(() => {
      this.frame = undefined;
      this.paint(stillness.matches);
    });
  }

  /** The stylesheet says whether the chart is square, and how high the pane under it is. */
  layOut() {
    const { clientWidth: width, clientHeight: height } = this.stage;
    const style = getComputedStyle(this.stage);
    const under = Number(style.getPropertyValue("--lower"));
    const bare = this.scene.chart.x.scale === "HIDDEN";
    const [left, top, foot] = bare ? [0, 0, 0] : [this.scene.chart.y.scale === "HIDDEN" ? 14 : 42, 28, 42];
    const gap = this.scene.chart.x.title ? 72 : 54;
    let [across, up] = [width - left - (bare ? 0 : 14), height - top - foot - (under && under + gap)];
    const room = across;
    if (style.getPropertyValue("--square")) across = up = Math.min(across, up);
    this.chart = new Pane(this.scene.chart, left + (room - across) / 2, top, across, up);
    this.lower = this.scene.lower && new Pane(this.scene.lower, this.chart.left, this.chart.bottom + gap, across, under);
    this.picture.setAttribute("viewBox", `0 0 ${width} ${height}`);
  }

  paint(atOnce) {
    const { scene, glide } = this;
    if (!scene || !this.stage.clientWidth) return;
    const now = performance.now();
    this.layOut();
    glide.begin(atOnce ? 1 : 1 - Math.exp(-Math.min(now - this.painted || 16, this.resting ? 16 : Infinity) / 35));
    const { chart, lower } = this;
    const reading = scene.readings?.[this.readingIndex()];
    const shown = scene.trials ? this.drops.progress(scene.trials, now) : [];
    const landed = shown.filter(({ done }) => done === 1);
    const { resting, flying } = marksOf(scene.trials?.motion, shown, chart, lower);
    const placed = (pane, marks = []) => marks.filter(({ points }) => points).map((mark) => ({ ...mark, floor: pane.bottom, points: mark.points.map((point) => pane.place(point)) }));
    const gliding = (key, marks) => marks.map((mark, i) => draw(glide.to(key + i, mark)));
    const under = lower ? placed(lower, scene.lower.marks) : [];
    const bars = scene.trials ? histogram(scene.trials, landed, lower) : [];
    const { area = [], line = [], label = [] } = this.marker(reading, under);
    this.picture.replaceChildren(
      chart.axes(),
      chart.layer(...resting.map(draw), ...gliding("chart", placed(chart, scene.chart.marks))),
      ...(lower ? [lower.axes(), lower.layer(...gliding("area", area), ...gliding("bars", bars), ...gliding("law", under), ...gliding("x", line))] : []),
      ...gliding("reading", placed(chart, reading?.marks)),
      ...gliding("label", label),
      ...flying.map(draw),
      ...this.grips(reading));
    this.name([...(scene.chart.marks ?? []), ...(reading?.marks ?? [])]);
    const waiting = landed.length < Math.min(this.drops.times.length, scene.trials?.list.length ?? 0);
    Object.assign(this, { painted: now, resting: !glide.moving && !waiting });
    this.root.classList.toggle("moving", !this.resting);
    this.say(this.trouble || this.sentence(reading, landed), !waiting);
    if (!this.resting) this.redraw();
  }

  /** The reading's value on the histogram's axis, with the area to its left. */
  marker(reading, [law]) {
    if (reading?.x === undefined) return {};
    const { lower } = this;
    const x = lower.place([reading.x, 0])[0];
    const tone = this.scene.trials.motion === "NUMBER" ? "RANDOM" : "VARIATE";
    const line = lower.holds([x, lower.top]) ? [{ shape: "LINE", tone, points: [[x, lower.top], [x, lower.bottom]] }] : [];
    const label = line.length && this.scene.trials.motion === "RAY" ? [{ shape: "LABEL", tone, symbol: "X", points: [[x, this.chart.bottom]] }] : [];
    if (law.shape !== "LINE" || this.probes.length > 1) return { line, label };
    const edge = Math.max(lower.left, Math.min(lower.right, x));
    const next = Math.max(1, law.points.findIndex((point) => point[0] >= edge - 0.01));
    const [[x0, y0], [x1, y1]] = law.points.slice(next - 1, next + 1);
    const height = x1 > x0 ? y0 + ((y1 - y0) * (edge - x0)) / (x1 - x0) : y1;
    const outline = law.points.map((point, i) => (i < next ? point : [edge, height]));
    return { line, label, area: [{ shape: "AREA", tone: "RANDOM", points: [[lower.left, lower.bottom], ...outline, [edge, lower.bottom]] }] };
  }

  /** Each grip is drawn in the picture, under an unseen target that is large enough for a finger. */
  grips(reading) {
    const grips = (this.scene.handles ?? []).map((handle) => {
      const slider = this.sliderOf(handle);
      const stop = Number(stopsOf(slider)[slider.value]);
      const at = handle.upright ? [handle.at[0], stop] : [stop, handle.at[1]];
      return { handle, sliders: [slider], key: handle.knob, symbol: handle.symbol, kind: handle.symbol ? "open" : "", tone: handle.symbol ? "THEORY" : "RANDOM", point: (handle.lower ? this.lower : this.chart).place(at) };
    });
    const { symbol } = this.controls;
    if (reading) grips.push({ sliders: this.probes, key: "probe", symbol, kind: symbol ? "" : "open hollow", tone: symbol && this.probes.length < 2 ? "RANDOM" : "VARIATE", point: this.chart.place(reading.grip) });
    return grips.map((grip) => {
      Object.assign(this.target(grip).style, { left: `${grip.point[0]}px`, top: `${grip.point[1]}px` });
      const focused = grip.sliders.some((slider) => slider.matches(":focus"));
      return draw(this.glide.to(grip.key, { ...grip, shape: "GRIP", kind: `${grip.kind} ${focused ? "held" : ""}`, points: [grip.point] }));
    });
  }

  target({ key, handle, sliders: [slider] }) {
    if (!this.targets.has(key)) {
      const target = this.stage.appendChild(span(`play-target ${handle ? (handle.upright ? "upright" : "sideways") : ""}`, ""));
      target.dataset.grip = key;
      target.addEventListener("pointerenter", () => this.prepare(slider));
      target.addEventListener("pointerdown", (event) => this.drag(event, handle));
      this.targets.set(key, target);
    }
    return this.targets.get(key);
  }

  name(marks) {
    this.legend.replaceChildren(...marks.filter(({ label }) => label).map(({ label, shape, tone }) => {
      const entry = span("", ` ${label}`);
      entry.prepend(span(tone.toLowerCase(), GLYPHS[shape]));
      return entry;
    }));
  }

  sentence(reading, landed) {
    const counted = tally(landed, reading?.x);
    const fill = (_, name) => spell(counted[name], COUNTS.includes(name) ? 12 : name === "last" ? 4 : 3);
    const full = landed.length > 0 && landed.length === this.controls.most ? "That is all of them: clear to start again." : "";
    return [reading?.sentence, this.scene.sentence, landed.length && this.scene.trials.tally.replace(/\{(\w+)\}/g, fill), full].filter(Boolean).join(" ");
  }

  /** A screen reader hears the sentence once the hand has rested, and not at every stop. */
  say(sentence, settled) {
    if (sentence !== this.written) {
      this.written = sentence;
      const pieces = sentence.split(/(\b[RXZNu][₁₂]? = −?[\d,]*\.?\d+)/);
      this.caption.replaceChildren(...pieces.map((piece, i) => (i % 2 ? span(/^[Ru]/.test(piece) ? "random" : "variate", piece) : piece)));
    }
    if (!settled || sentence === this.said) return;
    this.said = sentence;
    clearTimeout(this.pause);
    if (this.touched) this.pause = setTimeout(() => (document.getElementById("announcer").textContent = sentence), 400);
  }
}

for (const root of document.querySelectorAll("figure[data-scenes]")) new Play(root);
