// Brings a scene's trials into the picture, and counts them. A trial is [values, kept, lost, part].

const FLIGHT = { RAY: 800, DART: 500, NUMBER: 500, PATH: 1300, SWEEP: 1800 };
const MOST_IN_FLIGHT = 120;
const TRAILS = 12;

/** A histogram's first values are bricks of this share of its height, until it reaches its law. */
const BRICK = 1 / 16;

/** The server rounds its values, and one on a class's edge must not slip into the class before. */
const ROUNDING = 1e-3;

/** When each trial was let go. Those that have arrived are counted. */
export class Drops {
  constructor(count) {
    this.times = Array(count).fill(-Infinity);
  }

  add(count, now, atOnce) {
    const gap = Math.min(110, 1500 / count);
    const first = Math.max(now, this.times.at(-1) ?? now);
    for (let i = 0; i < count; i++) this.times.push(atOnce ? -Infinity : first + i * gap);
  }

  finish() {
    this.times.fill(-Infinity);
  }

  /** Each trial that has been let go, with how far it has come, from 0 to 1. */
  progress({ motion, list = [] }, now) {
    return this.times.slice(0, list.length).filter((time) => time <= now).map((time, i) => {
      const [values, kept, lost, part] = list[i];
      return { values, kept, lost, part, done: Math.min(1, (now - time) / FLIGHT[motion]) };
    });
  }
}

/** The first part of a route, as far as that share of its length. */
function travelled(route, share) {
  const legs = route.slice(1).map((point, i) => Math.hypot(point[0] - route[i][0], point[1] - route[i][1]));
  let left = share * legs.reduce((sum, leg) => sum + leg, 0);
  for (const [i, leg] of legs.entries()) {
    if (left < leg) return [...route.slice(0, i + 1), route[i].map((value, axis) => value + ((route[i + 1][axis] - value) * left) / leg)];
    left -= leg;
  }
  return route;
}

const toneOf = (motion, { part }) => (motion === "NUMBER" ? "RANDOM" : part ? "YOURS" : "VARIATE");

function points(shown, chart, motion, until = Infinity) {
  const placed = (trials, which) => trials.flatMap((trial) => trial[which]).map((point) => chart.place(point)).filter((point) => chart.holds(point) && point[0] <= until);
  const crowd = new Set(shown.flatMap(({ kept, lost }) => [...kept, ...lost].map(([x, y]) => x + 997 * y))).size;
  return [
    { shape: "CROSSES", tone: "RANDOM", crowd, points: placed(shown, "lost") },
    ...[0, 1].map((part) => ({ shape: "DOTS", tone: toneOf(motion, { part }), crowd, points: placed(shown.filter((trial) => trial.part === part), "kept") })),
  ];
}

function sweep(shown, chart) {
  const run = shown.at(-1);
  const crowded = shown.length > 1 && shown.at(-2).done < 1;
  const now = chart.left + (crowded ? 1 : run.done) * chart.width;
  const times = run.values.map((time) => chart.place([time, 0])).filter(([x]) => x <= now);
  return [
    ...times.map(([x, y]) => ({ shape: "TRAIL", tone: "VARIATE", points: [[x, y], [x, chart.top]] })),
    ...points([run], chart, "SWEEP", now),
    ...(now < chart.right ? [{ shape: "LINE", tone: "RANDOM", points: [[now, chart.top], [now, chart.bottom]] }] : []),
  ];
}

function routeOf(motion, { kept }, chart, lower) {
  const route = kept.map((point) => chart.place(point)).map(([x, y]) => [Math.max(chart.left, Math.min(chart.right + 8, x)), y]);
  const [x, y] = route.at(-1);
  return [...(motion === "RAY" ? [[chart.left, y]] : []), ...route, ...(chart.holds([x, y]) ? [[x, lower.bottom]] : [])];
}

/** The marks that stay in the chart, and those that are on their way down to the histogram. */
export function marksOf(motion, shown, chart, lower) {
  if (!shown.length || motion === "SWEEP") return { resting: shown.length ? sweep(shown, chart) : [], flying: [] };
  const flights = shown.filter(({ done, kept }) => done < 1 && kept.length);
  const stride = Math.ceil(flights.length / MOST_IN_FLIGHT);
  const flying = flights.filter((trial) => stride === 1 || Math.round(trial.values[0] * 1e4) % stride === 0).flatMap((trial) => {
    const route = travelled(routeOf(motion, trial, chart, lower), trial.done);
    const level = motion === "RAY" && route.length === 2;
    const tone = level ? "RANDOM" : toneOf(motion, trial);
    const ball = { shape: "DOTS", tone, crowd: flights.length, points: [route.at(-1)] };
    return flights.length > TRAILS ? [ball] : [{ shape: "TRAIL", tone: motion === "PATH" ? "RANDOM" : tone, points: route }, ball];
  });
  const landed = shown.filter(({ done }) => done === 1);
  if (motion === "RAY") return { flying, resting: [{ shape: "RUG", tone: "RANDOM", points: shown.slice(-150).map(({ kept }) => [chart.left, chart.place(kept[0])[1]]) }] };
  if (motion !== "PATH") return { flying, resting: [...points(shown, chart, motion), { shape: "RINGS", tone: "THEORY", points: shown.at(-1).kept.concat(shown.at(-1).lost).map((point) => chart.place(point)) }] };
  const paths = landed.slice(-3 * TRAILS).map(({ kept }) => kept.map((point) => chart.place(point)));
  const newest = paths.slice(-1).flatMap((path) => [
    { shape: "LINE", tone: "RANDOM", points: path },
    { shape: "DOTS", tone: "RANDOM", points: path.slice(1, -1) },
    { shape: "DASHES", tone: "VARIATE", points: [path.at(-1), [path.at(-1)[0], chart.bottom]] },
  ]);
  return { flying, resting: [...paths.map((path) => ({ shape: "TRAIL", tone: "RANDOM", points: path })), ...newest, { shape: "DOTS", tone: "VARIATE", points: paths.map((path) => path.at(-1)) }] };
}

/** The bars of all the values, and over them those of the first part alone. */
export function histogram({ motion, bins }, landed, pane) {
  const counts = [0, 1].map(() => Array(bins.count).fill(0));
  let total = 0;
  for (const { values, part } of landed) {
    total += bins.perTrial ? 1 : values.length;
    for (const value of values) {
      const bin = Math.floor((value - bins.from) / bins.width + ROUNDING);
      if (bin >= 0 && bin < bins.count) counts[part][bin]++;
    }
  }
  const brick = Math.min(BRICK * pane.y.max, 1 / (total * bins.width));
  const width = (pane.place([bins.width, 0])[0] - pane.place([0, 0])[0]) * (bins.separate ? 0.7 : 1);
  const bars = (part, heights) => ({
    shape: "BINS",
    tone: toneOf(motion, { part }),
    width,
    floor: pane.bottom,
    points: heights.map((count, bin) => pane.place([bins.from + (bin + 0.5) * bins.width, count * brick])),
  });
  return [bars(1, counts[1].map((count, bin) => count && count + counts[0][bin])), bars(0, counts[0])];
}

/** What the scene's sentence may ask about the trials so far. */
export function tally(landed, mark) {
  const values = landed.flatMap((trial) => trial.values);
  return {
    n: landed.length,
    values: values.length,
    second: landed.filter(({ part }) => part).length,
    each: values.length / landed.length,
    mean: values.reduce((sum, value) => sum + value, 0) / values.length,
    most: Math.max(...values),
    last: values.at(-1),
    below: values.filter((value) => value <= mark).length / values.length,
  };
}
