// Draws the bounds on a run's cost, round by round, with the uPlot that the reports use.
/* global uPlot */

/** @typedef {(number | null)[]} Bounds */
/** @typedef {{step_name: string, lower_name: string, upper_name: string, steps: number[], lower: Bounds, upper: Bounds}} Progress */

const AXIS = { stroke: "#56606a", grid: { stroke: "#eceff2", width: 1 }, ticks: { show: false } };

/** @type {import("uplot") | undefined} */
let plot;

/** Draws the chart if the page has one, or brings it up to date. */
export function drawBounds() {
  const host = document.getElementById("bounds");
  const text = document.getElementById("progress")?.dataset.progress;
  if (!host || !text) return;
  /** @type {Progress} */
  const progress = JSON.parse(text);
  plot ??= create(host, progress);
  plot.setData([progress.steps, progress.upper, ...(progress.lower_name ? [progress.lower] : [])]);
}

/**
 * @param {HTMLElement} host
 * @param {Progress} progress
 */
function create(host, progress) {
  const { format } = new Intl.NumberFormat(document.body.dataset.locale, { maximumSignificantDigits: 9 });
  const size = () => ({ width: host.clientWidth, height: 230 });
  /** @type {import("uplot").Series.Value} */
  const value = (_, number) => (number === null ? "–" : format(number));
  const made = new uPlot(
    {
      ...size(),
      padding: [10, 16, 0, 0],
      cursor: { y: false, drag: { x: false } },
      scales: {
        x: { time: false, range: stepRange },
        y: { range: costRange },
      },
      axes: [
        { ...AXIS, size: 30, incrs: [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10000] },
        { ...AXIS, values: (_, ticks) => ticks.map(format), size: (_, labels) => 24 + 7 * widest(labels ?? []) },
      ],
      series: [
        { label: progress.step_name, value },
        { label: progress.upper_name, value, stroke: "#1c2329", width: 2, points: { fill: "#1c2329" } },
        { label: progress.lower_name, value, stroke: "#0072b2", width: 2, points: { fill: "#0072b2" } },
      ].filter((series) => series.label),
    },
    [[]],
    host,
  );
  addEventListener("resize", () => made.setSize(size()));
  return made;
}

/**
 * Room for at least five steps. A resumed policy does not start at 1.
 * @param {import("uplot")} chart
 * @returns {import("uplot").Range.MinMax}
 */
function stepRange({ data: [steps] }) {
  const first = steps[0] ?? 1;
  return [first, Math.max(first + 4, steps.at(-1) ?? first)];
}

/** @param {string[]} labels */
function widest(labels) {
  return Math.max(0, ...labels.map((label) => label.length));
}

/**
 * The first bounds can be orders of magnitude off, and would flatten the rest. So the scale reaches no further than
 * the size of the latest cost on either side of it.
 * @param {import("uplot")} chart
 * @param {number} least
 * @param {number} most
 * @returns {import("uplot").Range.MinMax}
 */
function costRange(chart, least, most) {
  const latest = chart.data[1]?.at(-1) ?? chart.data[2]?.at(-1);
  if (latest == null) return [0, 1];
  const reach = Math.abs(latest) || Infinity;
  const [low, high] = [Math.max(least, latest - reach), Math.min(most, latest + reach)];
  const margin = Math.max(0.08 * (high - low), 1e-5 * Math.abs(latest)) || 1;
  return [low - margin, high + margin];
}
