// Writes the diagram's labels where they cover nothing. One that fits nowhere is left to the hover and the table.
/* global shape, say, format */
/* exported labelNetwork */
"use strict";

const LONGEST_NAME = 22;
const LINE_HEIGHT = 13;

/** @typedef {{x: number, y: number, halfWidth: number, halfHeight: number}} Box by its centre */

/**
 * @param {Box} box
 * @param {Box[]} others
 */
function isClear(box, others) {
  return others.every(
    (other) =>
      Math.abs(box.x - other.x) >= box.halfWidth + other.halfWidth ||
      Math.abs(box.y - other.y) >= box.halfHeight + other.halfHeight,
  );
}

/**
 * @param {Point} centre
 * @param {number} half
 * @returns {Box}
 */
function square([x, y], half) {
  return { x, y, halfWidth: half, halfHeight: half };
}

/** @param {number} value */
function roughly(value) {
  return format(value >= 100 ? Math.round(value) : Number(value.toPrecision(value < 1 ? 1 : 3)));
}

/**
 * @param {SVGSVGElement} svg
 * @param {Network} network
 * @param {Point[]} points
 * @param {number} radius of an area
 * @param {number[]} named the nodes whose names are written, the most wanted first
 */
function labelNetwork(svg, { nodes, edges }, points, radius, named = [...nodes.keys()]) {
  const { width } = svg.viewBox.baseVal;
  /** @type {(edge: Edge, part: number) => Point} */
  const along = ({ from, to }, part) => [
    points[from][0] + part * (points[to][0] - points[from][0]),
    points[from][1] + part * (points[to][1] - points[from][1]),
  ];
  const taken = points.map((point) => square(point, radius));
  const lines = edges.flatMap((edge) => Array.from({ length: 30 }, (_, i) => square(along(edge, i / 30), 2)));

  /**
   * Takes the first free place, and one that covers no link if there is any.
   * @param {string} kind
   * @param {string[]} rows
   * @param {{at: Point, towards: Point, gap: number}[]} places each a gap away from a point, in a direction
   */
  function write(kind, rows, places) {
    const spans = rows.map((row, i) => shape("tspan", { x: 0, y: 4 + LINE_HEIGHT * (i - (rows.length - 1) / 2) }, row));
    const text = svg.appendChild(shape("text", { class: kind }, ...spans));
    const [halfWidth, halfHeight] = [text.getBBox().width / 2, (LINE_HEIGHT * rows.length) / 2];
    const free = places
      .map(({ at: [x, y], towards: [dx, dy], gap }) => {
        const far = gap + halfWidth * Math.abs(dx) + halfHeight * Math.abs(dy);
        return {
          x: Math.max(halfWidth, Math.min(width - halfWidth, x + far * dx)),
          y: y + far * dy,
          halfWidth,
          halfHeight,
        };
      })
      .filter((box) => isClear(box, taken));
    const chosen = free.find((box) => isClear(box, lines)) ?? free[0];
    if (!chosen) return text.remove();
    taken.push(chosen);
    text.setAttribute("transform", `translate(${chosen.x} ${chosen.y})`);
  }

  /** @type {Point[]} */
  const sides = [
    [0, -1],
    [0, 1],
    [1, 0],
    [-1, 0],
  ];
  named.forEach((i) => {
    const { name } = nodes[i];
    const brief = name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name;
    write(
      "name",
      [brief],
      sides.map((towards) => ({ at: points[i], towards, gap: radius + 4 })),
    );
  });

  const roomy = edges.length <= width / 45;
  for (const edge of roomy ? edges : []) {
    const rows = [`${roughly(edge.sentGwh - edge.returnedGwh)} GWh`];
    if (edge.congestedHours > 0) rows.push(say("script.hoursFull", { hours: roughly(edge.congestedHours) }));
    const [[x1, y1], [x2, y2]] = [points[edge.from], points[edge.to]];
    const length = Math.hypot(x2 - x1, y2 - y1) || 1;
    const across = [-1, 1].map(
      (way) => /** @type {Point} */ ([(way * (y1 - y2)) / length, (way * (x2 - x1)) / length]),
    );
    const parts = [0.5, 0.38, 0.62, 0.27, 0.73];
    write(
      "traffic",
      rows,
      parts.flatMap((part) => across.map((towards) => ({ at: along(edge, part), towards, gap: 8 }))),
    );
  }
}
