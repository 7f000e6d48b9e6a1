// A chart's controls: the choice of view, the legend's switches, and the table of its values.
/* global element, swatch, say, format, createPlot */
/* exported showChart */
"use strict";

/** A gallery of up to this many views shows them all at once. */
const MOST_SIDE_BY_SIDE = 6;

/**
 * The series to show at first. A limit far beyond anything in the chart, such as 99,999 MW, would flatten the rest.
 * @param {Chart} chart
 * @param {View} view
 */
function shownAtFirst(chart, view) {
  const size = (/** @type {Trace} */ trace) => Math.max(...trace.values.map((value) => Math.abs(value ?? 0)));
  const lines = chart.views.flatMap(({ traces }) => traces.filter((trace) => trace.mark !== "LIMIT"));
  const largest = Math.max(0, ...lines.map(size)) || Infinity;
  return view.traces.filter((trace) => size(trace) <= 10 * largest);
}

/**
 * @param {Trace[]} traces
 * @param {Trace[]} shown
 * @param {(traces: Trace[]) => void} show
 */
function legend(traces, shown, show) {
  const switches = traces.map((trace) => {
    const button = element("button", "", swatch(trace), trace.name);
    button.ariaPressed = String(shown.includes(trace));
    button.onclick = () => set([button], button.ariaPressed === "false");
    return button;
  });
  /**
   * @param {HTMLButtonElement[]} buttons
   * @param {boolean} on
   */
  function set(buttons, on) {
    for (const button of buttons) button.ariaPressed = String(on);
    show(traces.filter((_, i) => switches[i].ariaPressed === "true"));
  }
  const shortcuts = (traces.length > 4 ? [true, false] : []).map((on) => {
    const button = element("button", "shortcut", say(on ? "script.all" : "script.none"));
    button.onclick = () => set(switches, on);
    return button;
  });
  return element("div", "legend", ...shortcuts, ...switches);
}

/**
 * A series' columns in a table: its values, and the edges of its bands.
 * @param {Trace} trace
 * @returns {{name: string, values: Values}[]}
 */
function columnsOf({ name, values, low, lowQuartile, highQuartile, high }) {
  if (!low || !high) return [{ name, values }];
  if (!lowQuartile || !highQuartile) {
    return [
      { name, values },
      { name: say("script.low", { name }), values: low },
      { name: say("script.high", { name }), values: high },
    ];
  }
  // A view has only one fan, so its percentiles need no name.
  const edges = Object.entries({ 5: low, 25: lowQuartile, 75: highQuartile, 95: high });
  return [{ name, values }, ...edges.map(([n, edge]) => ({ name: say("script.percentile", { n }), values: edge }))];
}

/**
 * The table behind a view. It is built when it is first opened, since most never are.
 * @param {Chart} chart
 * @param {View} view
 */
function valuesTable(chart, view) {
  const details = element("details", "values", element("summary", "", say("script.table")));
  const build = () => {
    const axis = chart.axes[view.axis];
    const columns = view.traces.flatMap(columnsOf);
    const headings = columns.map(({ name }) => element("th", "", name, element("small", "", chart.unit)));
    const rows = axis.labels.map((label, i) =>
      element("tr", "", element("th", "", label), ...columns.map(({ values }) => element("td", "", format(values[i])))),
    );
    const head = element("thead", "", element("tr", "", element("th", "", axis.title), ...headings));
    const scroll = element("div", "scroll", element("table", "", head, element("tbody", "", ...rows)));
    scroll.tabIndex = 0;
    details.append(scroll);
  };
  details.addEventListener("toggle", build, { once: true });
  return details;
}

/**
 * @param {HTMLElement} panel already in the page, so that it has a width
 * @param {Chart} chart
 * @param {View} view
 */
function showView(panel, chart, view) {
  const host = element("div", "plot");
  host.role = "img";
  host.ariaLabel = say("script.plot", { name: view.name, unit: chart.unit });
  panel.append(host);
  const shown = shownAtFirst(chart, view);
  panel.append(legend(view.traces, shown, createPlot(host, chart, view, shown)), valuesTable(chart, view));
}

/**
 * @param {HTMLElement} figure
 * @param {Chart} chart
 */
function showChart(figure, chart) {
  const { views } = chart;
  if (chart.gallery && views.length <= MOST_SIDE_BY_SIDE) {
    const panels = views.map((view) => element("div", "panel", element("h4", "", view.name)));
    figure.append(element("div", views.length > 1 ? "gallery" : "", ...panels));
    views.forEach((view, i) => showView(panels[i], chart, view));
    return;
  }
  const panel = element("div", "panel");
  if (views.length > 1) {
    const choice = element("select", "", ...views.map((view) => element("option", "", view.name)));
    choice.onchange = () => {
      panel.replaceChildren();
      showView(panel, chart, views[choice.selectedIndex]);
    };
    const ofAll = chart.gallery ? ` ${say("script.ofViews", { count: format(views.length) })}` : "";
    figure.append(element("label", "choice", `${say("script.show")} `, choice, ofAll));
  }
  figure.append(panel);
  showView(panel, chart, views[0]);
}
