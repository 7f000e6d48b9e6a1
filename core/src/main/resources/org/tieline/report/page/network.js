// The diagram of the network.
/* global element, shape, say, format, showTip, hideTip, whenResized, layOut, labelNetwork */
/* exported showNetwork, explain, explainEdge, balanceOf */
"use strict";

/**
 * Stretches a layout over the page: across a wide one, and down a narrow one.
 * @param {Point[]} layout
 * @param {number} width
 */
function fit(layout, width) {
  const turned = width < 600 ? layout.map(([x, y]) => [y, x]) : layout;
  const [xs, ys] = [0, 1].map((axis) => turned.map((point) => point[axis]));
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  const [across, down] = [Math.max(...xs) - left, Math.max(...ys) - top];
  const margin = 50;
  const scaleX = Math.min(380, (width - 2 * margin) / (across || 1));
  const scaleY = Math.min(170, Math.max(scaleX, 110), 760 / (down || 1));
  const indent = (width - across * scaleX) / 2;
  const points = turned.map(
    ([x, y]) => /** @type {Point} */ ([indent + (x - left) * scaleX, margin + (y - top) * scaleY]),
  );
  return { points, height: down * scaleY + 2 * margin };
}

/**
 * @param {SVGElement} target
 * @param {string} heading
 * @param {string[][]} rows
 */
function explain(target, heading, rows) {
  target.onpointermove = target.onpointerdown = (event) => showTip(event.clientX, event.clientY, heading, rows);
  target.onmouseleave = hideTip;
  return target;
}

/**
 * @param {SVGElement} target
 * @param {Place[]} nodes
 * @param {Edge} edge
 */
function explainEdge(target, nodes, edge) {
  const [from, to] = [nodes[edge.from].name, nodes[edge.to].name];
  return explain(target, `${from} – ${to}`, [
    [`${from} → ${to}`, `${format(edge.sentGwh)} GWh`],
    [`${to} → ${from}`, `${format(edge.returnedGwh)} GWh`],
    [say("script.congested"), `${format(edge.congestedHours)} h (${format(100 * edge.congestedShare)} %)`],
  ]);
}

/** A row of a node's tooltip. @param {Place} node */
function balanceOf({ transit, importGwh }) {
  return transit
    ? [say("script.transit")]
    : [say(importGwh < 0 ? "script.netExport" : "script.netImport"), `${format(Math.abs(importGwh))} GWh`];
}

/**
 * @param {Network} network
 * @param {Edge} edge
 * @param {Point[]} points
 * @param {number} radius of an area
 */
function drawEdge({ nodes, edges }, edge, points, radius) {
  const busiest = Math.max(...edges.map((other) => other.sentGwh + other.returnedGwh)) || 1;
  const width = 1.5 + (0.8 * radius * (edge.sentGwh + edge.returnedGwh)) / busiest;
  const [[x1, y1], [x2, y2]] = [points[edge.from], points[edge.to]];
  const end = Math.hypot(x2 - x1, y2 - y1) - radius - 2;
  const head = edge.sentGwh - edge.returnedGwh > 1e-9 * busiest ? 3 + radius / 3 + width / 2 : 0;
  const [start, neck] = [radius + 2, end - head];
  const group = shape(
    "g",
    { class: "edge", transform: `translate(${x1} ${y1}) rotate(${(Math.atan2(y2 - y1, x2 - x1) * 180) / Math.PI})` },
    shape("path", { class: "reach", d: `M${start} 0H${end}` }),
    shape("path", { class: "free", d: `M${start} 0H${neck}`, "stroke-width": width }),
    shape("path", { class: "full", d: `M${start} 0h${(neck - start) * edge.congestedShare}`, "stroke-width": width }),
    shape("path", { class: "head", d: `M${end} 0L${neck} ${0.8 * head}V${-0.8 * head}Z` }),
  );
  return explainEdge(group, nodes, edge);
}

/**
 * @param {HTMLElement} host
 * @param {Network} network
 * @param {Point[]} layout
 * @param {number} width
 */
function drawNetwork(host, network, layout, width) {
  const { nodes, edges } = network;
  const { points, height } = fit(layout, width);
  const radius = nodes.length > 30 ? 6 : 13;
  const svg = shape("svg", { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": say("script.network") });
  host.replaceChildren(svg);
  svg.append(...edges.map((edge) => drawEdge(network, edge, points, radius)));
  nodes.forEach((node, i) => {
    const { name, colour, transit } = node;
    const [cx, cy] = points[i];
    const circle = shape("circle", { cx, cy, r: radius - 1, stroke: colour, fill: transit ? "#fff" : colour });
    svg.append(explain(circle, name, [balanceOf(node)]));
  });

  labelNetwork(svg, network, points, radius);
}

/**
 * @param {HTMLElement} figure
 * @param {Network} network
 */
function showNetwork(figure, network) {
  const host = figure.appendChild(element("div", "diagram"));
  const layout = layOut(network);
  whenResized(host, (width) => drawNetwork(host, network, layout, width));
}
