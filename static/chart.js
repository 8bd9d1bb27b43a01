// Draws each canvas[data-figure]. The server decides what to draw, and the stylesheet its colours.
(() => {
  const style = (name) => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
  const stillness = matchMedia("(prefers-reduced-motion: reduce)");
  const SUPERSCRIPTS = { "-": "⁻", ...Object.fromEntries([..."⁰¹²³⁴⁵⁶⁷⁸⁹"].entries()) };

  const line = { showLine: true, pointRadius: 0, borderWidth: 2, borderJoinStyle: "round", pointStyle: "line" };
  const mark = { pointRadius: 5, borderWidth: 2, clip: false, order: -1 };
  const SHAPES = {
    LINE: () => line,
    BAND: (colour) => ({ ...line, borderWidth: 8, borderColor: `${colour}38`, order: 1 }),
    DASHES: (colour, series) => ({ ...line, borderDash: [5, 4], borderWidth: series.tone === "MUTED" ? 1 : 2 }),
    ARROW: () => ({ ...line, borderWidth: 2.5, clip: 4, arrow: true }),
    LINK: () => ({ showLine: false, pointRadius: 0, link: true }),
    NAMES: (colour, series) => ({ pointRadius: 0, names: series.names }),
    DOTS: (colour, { points }) => (points.length > 300 ? { ...mark, pointRadius: 1.3, borderWidth: 0 } : { ...mark, pointRadius: points.length > 30 ? 1.5 : 4 }),
    RINGS: (colour, series) => ({ ...mark, pointRadius: series.tone === "YOURS" ? 8 : 5, backgroundColor: "transparent" }),
    CROSSES: () => ({ ...mark, pointStyle: "crossRot" }),
    TICKS: () => ({ ...mark, pointStyle: "line", pointRadius: 9, rotation: 90 }),
    BINS: (colour) => bars(colour, 1),
    BARS: (colour) => bars(colour, 0.7),
  };

  function bars(colour, width) {
    return { type: "bar", backgroundColor: `${colour}59`, borderWidth: 0, barPercentage: width, categoryPercentage: 0.96, pointStyle: "rect", order: 1 };
  }

  function dataset(series, moving) {
    const colour = style(series.tone.toLowerCase());
    const data = series.points.map((point) => ({ ...point }));
    if (moving && series.moves && data.length > 1) data[data.length - 1] = { ...data[data.length - 2] };
    return { label: series.label, data, borderColor: colour, backgroundColor: colour, ...SHAPES[series.shape](colour, series) };
  }

  function tickText(axis, value) {
    if (axis.names.length) return axis.names[value - 1] ?? "";
    if (axis.scale === "LOG" && value < 0.001) return `10${[...String(Math.round(Math.log10(value)))].map((c) => SUPERSCRIPTS[c]).join("")}`;
    return String(Number(value.toPrecision(12))).replace("-", "−");
  }

  // Powers of ten, with 2 and 5 between them while there is room.
  function logTicks({ min, max }) {
    const decades = Math.log10(max / min);
    const ticks = [];
    for (let power = 0; power >= Math.floor(Math.log10(min)); power -= Math.ceil(decades / 6)) {
      for (const lead of decades < 2.5 ? [5, 2, 1] : [1]) ticks.unshift({ value: lead * 10 ** power });
    }
    return ticks.filter(({ value }) => value >= min && value <= max);
  }

  function scale(axis) {
    return {
      display: axis.scale !== "HIDDEN",
      type: axis.scale === "LOG" ? "logarithmic" : "linear",
      min: axis.min,
      max: axis.max,
      offset: false,
      title: { display: true, text: axis.title, color: style("muted") },
      grid: { color: style("hairline"), offset: false },
      border: { color: style("muted") },
      afterBuildTicks: (built) => axis.scale === "LOG" && (built.ticks = logTicks(axis)),
      ticks: {
        color: style("muted"),
        includeBounds: false,
        maxRotation: 0,
        maxTicksLimit: 9,
        precision: axis.scale === "WHOLE" ? 0 : undefined,
        callback: (value) => tickText(axis, value),
      },
    };
  }

  // An arrowhead at one point, with a shaft from the other if it stops short of both by a gap.
  function arrow(ctx, from, to, gap) {
    const length = Math.hypot(to.x - from.x, to.y - from.y) - 2 * gap;
    if (length < (gap ? 1 : 14)) return;
    ctx.translate(to.x, to.y);
    ctx.rotate(Math.atan2(to.y - from.y, to.x - from.x));
    ctx.translate(-gap, 0);
    if (gap) ctx.fillRect(-length, -0.75, Math.max(0, length - 5), 1.5);
    ctx.fill(new Path2D(gap ? "M0 0 L-7 -3.5 L-7 3.5 Z" : "M-1 0 L-13 -5.5 L-13 5.5 Z"));
  }

  const arrowsAndNames = {
    id: "arrowsAndNames",
    afterDatasetDraw({ ctx, data }, { index, meta }) {
      const series = data.datasets[index];
      const [from, to] = meta.data;
      ctx.save();
      Object.assign(ctx, { fillStyle: series.borderColor, font: `600 15px ${style("sans")}`, textAlign: "center", textBaseline: "middle" });
      series.names?.forEach((name, i) => ctx.fillText(name, meta.data[i].x, meta.data[i].y));
      if (to && (series.arrow || series.link)) arrow(ctx, from, to, series.link ? 12 : 0);
      ctx.restore();
    },
  };

  function draw(canvas, animate) {
    Chart.getChart(canvas)?.destroy();
    Chart.defaults.font.family = style("sans");
    const figure = JSON.parse(canvas.dataset.figure);
    for (const series of figure.series) series.points = series.points.map(([x, y]) => ({ x, y }));
    const moving = animate && !stillness.matches && figure.series.some((series) => series.moves);
    const legend = { color: style("muted"), usePointStyle: true, boxHeight: 7, filter: (item) => item.text, sort: (a, b) => a.datasetIndex - b.datasetIndex };
    const chart = new Chart(canvas, {
      type: "scatter",
      data: { datasets: figure.series.map((series) => dataset(series, moving)) },
      plugins: [arrowsAndNames],
      options: {
        animation: false,
        events: [],
        maintainAspectRatio: false,
        layout: { padding: { right: 8 } },
        scales: { x: scale(figure.x), y: scale(figure.y) },
        plugins: { legend: { align: "end", labels: legend }, tooltip: { enabled: false } },
      },
    });
    if (!moving) return;
    chart.options.animation = { duration: 450 };
    figure.series.forEach((series, i) => series.moves && Object.assign(chart.data.datasets[i].data.at(-1), series.points.at(-1)));
    chart.update();
  }

  const drawAll = (root, animate) => root.querySelectorAll("canvas[data-figure]").forEach((canvas) => draw(canvas, animate));
  htmx.onLoad((root) => drawAll(root, root !== document.body));
  document.addEventListener("htmx:beforeCleanupElement", ({ target }) => target instanceof HTMLCanvasElement && Chart.getChart(target)?.destroy());
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => drawAll(document, false));
  // The screen's colours still apply at beforeprint, so the class asks for the paper's.
  for (const moment of ["beforeprint", "afterprint"]) {
    addEventListener(moment, () => {
      document.documentElement.classList.toggle("printing", moment === "beforeprint");
      drawAll(document, false);
    });
  }
})();
