// The ranges, ticks and labels of a chart's axes.
/* global uPlot, numberFormat */
/* exported horizontalAxis, verticalAxis, verticalScale */
"use strict";

const FONT = "12px system-ui, sans-serif";
const AXIS_STYLE = { font: FONT, labelFont: FONT, stroke: "#4a535c", labelSize: 18, ticks: { show: false } };
const LONGEST_TICK_LABEL = 16;

const ruler = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));
ruler.font = FONT;

/** @param {string[]} labels */
function widest(labels) {
  return Math.max(0, ...labels.map((label) => ruler.measureText(label).width));
}

/**
 * Labels as many of the ticks in view as fit.
 * @param {Axis} axis
 * @returns {import("uplot").Axis}
 */
function horizontalAxis(axis) {
  const labels = axis.tickLabels.map((text) =>
    text.length > LONGEST_TICK_LABEL ? `${text.slice(0, LONGEST_TICK_LABEL - 1)}…` : text,
  );
  const labelWidth = widest(labels);
  return {
    ...AXIS_STYLE,
    label: axis.title,
    size: 26,
    grid: { show: false },
    ticks: { size: 4, width: 1, stroke: "#aab1b8" },
    splits: (plot, _, min, max) => {
      const perUnit = plot.bbox.width / uPlot.pxRatio / (max - min);
      // The margin on the right holds only so much of the last label.
      const end = max - Math.max(0, labelWidth / 2 - 22) / perUnit;
      let free = -Infinity;
      return axis.ticks.filter((at) => {
        if (at < Math.max(min, free) || at > end) return false;
        free = at + (labelWidth + 16) / perUnit;
        return true;
      });
    },
    values: (_, splits) => splits.map((at) => labels[axis.ticks.indexOf(at)]),
  };
}

/**
 * @param {Chart} chart
 * @returns {import("uplot").Axis}
 */
function verticalAxis(chart) {
  const log = chart.scale === "LOG";
  /** @param {number[]} splits */
  const values = (splits) => {
    const large = !log && splits.some((value) => Math.abs(value) >= 1e6);
    const labels = numberFormat({
      notation: large ? "compact" : "standard",
      maximumSignificantDigits: 10,
    });
    return splits.map((value) => labels.format(value + 0));
  };
  return {
    ...AXIS_STYLE,
    label: chart.unit,
    grid: { width: 1, stroke: "#e6e9ec" },
    space: 34,
    size: (_, labels) => Math.max(36, Math.ceil(widest(labels ?? [])) + 12),
    filter: (_, splits) => splits,
    values: (_, splits) => values(splits),
    ...(log && { splits: (_, __, min, max) => powersOfTen(min, max) }),
  };
}

/**
 * @param {number} min
 * @param {number} max
 */
function powersOfTen(min, max) {
  const [first, last] = [min, max].map((value) => Math.round(Math.log10(value)));
  const stride = Math.ceil((last - first + 1) / 9);
  return Array.from({ length: Math.floor((last - first) / stride) + 1 }, (_, i) => 10 ** (first + i * stride));
}

/**
 * @param {Chart} chart
 * @param {View} view
 * @returns {import("uplot").Scale}
 */
function verticalScale(chart, view) {
  if (chart.scale === "LOG") {
    return {
      distr: 3,
      range: (_, min, max) =>
        max > 0 ? [10 ** (Math.ceil(Math.log10(min)) - 1), 10 ** (Math.floor(Math.log10(max)) + 1)] : [0.01, 100],
    };
  }
  return {
    range: (_, least, greatest) => {
      let [min, max] = [least ?? 0, greatest ?? 0];
      if (chart.scale === "FROM_ZERO") [min, max] = [Math.min(0, min), Math.max(0, max)];
      const floor = chart.scale === "BOUNDS" ? floorOfBounds(view) : -Infinity;
      if (floor < max) min = Math.max(min, floor);
      // A fitted axis is kept wide enough that rounding does not look like movement.
      const narrowest = chart.scale === "FITTED" ? 0.2 * Math.abs(max) : 0;
      const margin = 0.05 * (Math.max(max - min, narrowest) || Math.abs(max) || 20);
      return [min === 0 ? 0 : min - margin, max + margin];
    },
  };
}

/** Twice as far below the last lower bound as the first upper bound is above it. @param {View} view */
function floorOfBounds(view) {
  const [upper, lower] = view.traces.map((trace) => trace.values.filter((value) => value !== null));
  const last = lower[lower.length - 1];
  return upper[0] > last ? last - 2 * (upper[0] - last) : -Infinity;
}
