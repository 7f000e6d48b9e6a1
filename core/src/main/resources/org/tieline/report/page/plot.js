// One view of a chart, drawn by uPlot, with values on hover.
/* global uPlot, element, swatch, dashes, say, format, showTip, hideTip, whenResized */
/* global horizontalAxis, verticalAxis, verticalScale */
/* exported createPlot */
"use strict";

const MOST_TIP_ROWS = 16;

/**
 * Each stacked series runs from the edge of those before it, on its side of 0.
 * @param {Trace[]} traces
 * @returns {Values[]} where each series is drawn
 */
function stacked(traces) {
  /** @type {Record<string, number[]>} */
  const edges = { above: [], below: [] };
  return traces.map((trace) => {
    if (trace.mark !== "STACK") return trace.values;
    const edge = edges[trace.values.some((value) => value !== null && value < 0) ? "below" : "above"];
    return trace.values.map((value, i) => (edge[i] = (edge[i] ?? 0) + (value ?? 0)));
  });
}

/**
 * A value for each edge of the spans: the last value that there is runs on to its span's far edge.
 * @param {Values} values
 * @returns {Values}
 */
function atEdges(values) {
  const last = values.map((value) => value !== null).lastIndexOf(true);
  return [...values, null].map((value, i) => (last >= 0 && i === last + 1 ? values[last] : value));
}

/**
 * The series to draw, in the order of drawing: the outermost of a stack first, so the others cover it, and lines last.
 * @param {Trace[]} traces
 * @param {boolean} spans
 * @param {number} places
 */
function layers(traces, spans, places) {
  const paths = spans ? uPlot.paths.stepped?.({ align: 1, alignGaps: 1 }) : undefined;
  const plain = { paths, points: { show: false } };
  const levels = stacked(traces);
  /** @type {{values: Values, series: import("uplot").Series}[]} */
  const drawn = [];
  /** @type {import("uplot").Band[]} */
  const bands = [];
  traces.forEach((trace, i) => {
    if (trace.mark !== "STACK") return;
    const outline = { stroke: "#ffffff", width: places > 60 ? 0 : 0.5 };
    drawn.unshift({ values: levels[i], series: { ...plain, ...outline, fill: trace.colour, fillTo: 0 } });
  });
  const banded = traces.filter((trace) => trace.low).length;
  // A fan's middle half is a second band, which darkens the first.
  const ranges = traces.flatMap((trace) => [trace, { ...trace, low: trace.lowQuartile, high: trace.highQuartile }]);
  for (const { low, high, colour } of ranges) {
    if (!low || !high) continue;
    const edge = { ...plain, stroke: "transparent", width: 1 };
    bands.push({ series: [drawn.length + 1, drawn.length + 2], fill: colour + (banded > 2 ? "14" : "30") });
    drawn.push({ values: high, series: { ...edge } }, { values: low, series: { ...edge } });
  }
  const lines = traces.filter((trace) => trace.mark === "LINE");
  // Prices often coincide. Of a few lines each is thinner than the one below it, so that all still show.
  const taper = lines.length <= 5 && lines.every((trace) => trace.dash === 0) ? 4 / Math.max(3, lines.length) : 0;
  for (const trace of [...traces.filter((t) => t.mark === "LIMIT"), ...lines]) {
    const line = trace.mark === "LINE";
    const points = { show: line && !spans && places <= 30, size: 6, fill: trace.colour };
    const dash = dashes(trace).map((length) => length * uPlot.pxRatio);
    const above = lines.length - 1 - lines.indexOf(trace);
    const width = line && places <= 125 && traces.length <= 20 ? 1.75 + taper * above : 1.25;
    drawn.push({ values: trace.values, series: { paths, points, stroke: trace.colour, width, dash } });
  }
  return { drawn, bands };
}

/**
 * The values at one place. Of many series, those nearest to the pointer.
 * @param {Trace[]} traces
 * @param {number} place
 * @param {number} pointedAt
 * @param {string} unit
 */
function tipRows(traces, place, pointedAt, unit) {
  const distance = (/** @type {Trace} */ trace) => Math.abs((trace.values[place] ?? Infinity) - pointedAt);
  const all = traces.some((trace) => trace.mark === "STACK");
  const nearest = [...traces].sort((a, b) => distance(a) - distance(b)).slice(0, all ? undefined : MOST_TIP_ROWS);
  return traces
    .filter((trace) => nearest.includes(trace))
    .map((trace) => {
      const { low, high } = trace;
      const band =
        low && high ? ` (${say("script.range", { low: format(low[place]), high: format(high[place]) })})` : "";
      return [element("span", "", swatch(trace), trace.name), `${format(trace.values[place])} ${unit}${band}`];
    });
}

/**
 * Draws a view into an element.
 * @param {HTMLElement} host
 * @param {Chart} chart
 * @param {View} view
 * @param {Trace[]} shown those of its series to draw
 * @returns {(traces: Trace[]) => void} draws it again with other series
 */
function createPlot(host, chart, view, shown) {
  const axis = chart.axes[view.axis];
  const places = axis.labels.length;
  const spans = axis.positions.length > places;
  /** @type {import("uplot") | undefined} */
  let plot;

  /** @param {import("uplot")} at */
  function hover(at) {
    const { left = -1, top = -1, idx } = at.cursor;
    if (left < 0 || idx == null || shown.length === 0) return hideTip();
    const x = at.posToVal(left, "x");
    const place = spans ? Math.max(0, Math.min(places - 1, axis.positions[idx] > x ? idx - 1 : idx)) : idx;
    const box = at.over.getBoundingClientRect();
    const rows = tipRows(shown, place, at.posToVal(top, "y"), chart.unit);
    showTip(box.left + left, box.top + top, `${axis.title}: ${axis.labels[place]}`, rows);
  }

  function draw() {
    const { drawn, bands } = layers(shown, spans, places);
    const data = drawn.map(({ values }) => {
      const drawable = chart.scale === "LOG" ? values.map((value) => (value && value > 0 ? value : null)) : values;
      return spans ? atEdges(drawable) : drawable;
    });
    plot?.destroy();
    plot = new uPlot(
      {
        width: host.clientWidth,
        height: host.clientHeight,
        padding: [10, 24, 0, 0],
        legend: { show: false },
        cursor: { y: false, points: { show: false } },
        scales: {
          x: { time: false, range: (_, min, max) => (min < max ? [min, max] : [min - 1, max + 1]) },
          y: verticalScale(chart, view),
        },
        axes: [horizontalAxis(axis), verticalAxis(chart)],
        series: [{}, ...(drawn.length > 0 ? drawn.map(({ series }) => series) : [{}])],
        bands,
        hooks: { setCursor: [hover] },
      },
      [axis.positions, ...(data.length > 0 ? data : [axis.positions.map(() => null)])],
      host,
    );
  }

  whenResized(host, draw);
  return (traces) => {
    shown = traces;
    draw();
  };
}
