// Places a network's areas so that distances on the page follow distances in links. The same network always gets the
// same picture.
/* exported layOut */
"use strict";

/**
 * The fewest links between each two areas. An island lies one step beyond the furthest pair.
 * @param {number} count
 * @param {Edge[]} edges
 */
function hops(count, edges) {
  /** @type {number[][]} */
  const neighbours = Array.from({ length: count }, () => []);
  for (const { from, to } of edges) {
    neighbours[from].push(to);
    neighbours[to].push(from);
  }
  const found = neighbours.map((_, start) => {
    const steps = new Map([[start, 0]]);
    for (const [area, far] of steps) {
      for (const next of neighbours[area]) if (!steps.has(next)) steps.set(next, far + 1);
    }
    return steps;
  });
  const beyond = 1 + Math.max(...found.map((steps) => Math.max(...steps.values())));
  return found.map((steps) => neighbours.map((_, area) => steps.get(area) ?? beyond));
}

/**
 * Stress majorization: lowers Σ (|pᵢ − pⱼ| − dᵢⱼ)² / dᵢⱼ², one area at a time, in place.
 * @param {Point[]} points
 * @param {number[][]} wanted
 * @returns {number} the stress that is left
 */
function relax(points, wanted) {
  let stress = 0;
  for (let pass = 0; pass < 150; pass++) {
    stress = 0;
    points.forEach((point, i) => {
      let [x, y, total] = [0, 0, 0];
      for (let j = 0; j < points.length; j++) {
        if (j === i) continue;
        const dx = point[0] - points[j][0];
        const dy = point[1] - points[j][1];
        const apart = Math.sqrt(dx * dx + dy * dy) || 1e-9;
        const weight = 1 / (wanted[i][j] * wanted[i][j]);
        x += weight * (points[j][0] + (wanted[i][j] * dx) / apart);
        y += weight * (points[j][1] + (wanted[i][j] * dy) / apart);
        total += weight;
        stress += weight * (apart - wanted[i][j]) ** 2;
      }
      points[i] = [x / total, y / total];
    });
  }
  return stress;
}

/**
 * @param {Point[]} points
 * @param {Edge[]} edges
 */
function crossings(points, edges) {
  /** @type {(edge: Edge, area: number) => number} */
  const side = ({ from, to }, area) => {
    const [[x1, y1], [x2, y2], [x, y]] = [points[from], points[to], points[area]];
    return area === from || area === to ? 0 : (x2 - x1) * (y - y1) - (y2 - y1) * (x - x1);
  };
  /** @type {(edge: Edge, other: Edge) => boolean} */
  const splits = (edge, other) => side(edge, other.from) * side(edge, other.to) < 0;
  return edges.flatMap((edge) => edges.filter((other) => splits(edge, other) && splits(other, edge))).length / 2;
}

/** Turns points so that they spread most along x, with the first area on the left. @param {Point[]} points */
function lengthwise(points) {
  /** @param {(point: Point) => number} of */
  const mean = (of) => points.reduce((sum, point) => sum + of(point), 0) / points.length;
  const [cx, cy] = [mean(([x]) => x), mean(([, y]) => y)];
  const angle =
    Math.atan2(
      2 * mean(([x, y]) => (x - cx) * (y - cy)),
      mean(([x, y]) => (x - cx) ** 2 - (y - cy) ** 2),
    ) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const side = (points[0][0] - cx) * cos + (points[0][1] - cy) * sin > 0 ? -1 : 1;
  return points.map(
    ([x, y]) => /** @type {Point} */ ([side * ((x - cx) * cos + (y - cy) * sin), (y - cy) * cos - (x - cx) * sin]),
  );
}

/**
 * The best of a few starts, by stress and by links that cross.
 * @param {Network} network
 * @returns {Point[]} in lengths of a link
 */
function layOut({ nodes, edges }) {
  const wanted = hops(nodes.length, edges);
  const tries = Array.from({ length: nodes.length > 40 ? 3 : 24 }, (_, attempt) => {
    const turn = attempt === 0 ? (2 * Math.PI) / nodes.length : attempt * 2.4;
    const points = nodes.map((node, i) => /** @type {Point} */ ([Math.cos(i * turn), Math.sin(i * turn)]));
    return { points, stress: relax(points, wanted) * (1 + crossings(points, edges)) };
  });
  return lengthwise(tries.reduce((best, next) => (next.stress < best.stress ? next : best)).points);
}
