// The diagram of the network.
/* global element, shape, format, showTip, hideTip, whenResized, layOut */
/* exported showNetwork */
"use strict";

const LONGEST_NAME = 22;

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
  const [from, to] = [nodes[edge.from].name, nodes[edge.to].name];
  return explain(group, `${from} – ${to}`, [
    [`${from} → ${to}`, `${format(edge.sentGwh)} GWh`],
    [`${to} → ${from}`, `${format(edge.returnedGwh)} GWh`],
    ["Congested", `${format(edge.congestedHours)} h (${format(100 * edge.congestedShare)} %)`],
  ]);
}

/**
 * Writes labels where they cover nothing. One that fits nowhere is left to the hover.
 * @param {SVGSVGElement} svg
 * @param {number} width
 * @param {{x: number, y: number, width: number, height: number}[]} taken
 */
function labeller(svg, width, taken) {
  return (/** @type {string} */ kind, /** @type {string[]} */ lines, /** @type {Point[]} */ centres) => {
    const rows = lines.map((line, i) => shape("tspan", { x: 0, y: 13 * i + 4 - 6.5 * (lines.length - 1) }, line));
    const text = svg.appendChild(shape("text", { class: kind }, ...rows));
    const size = text.getBBox();
    for (const [cx, cy] of centres) {
      const x = Math.max(0, Math.min(width - size.width, cx - size.width / 2));
      const box = { x, y: cy - size.height / 2, width: size.width, height: size.height };
      const covers = (/** @type {typeof box} */ other) =>
        x < other.x + other.width &&
        other.x < x + box.width &&
        box.y < other.y + other.height &&
        other.y < box.y + box.height;
      if (!taken.some(covers)) {
        taken.push(box);
        text.setAttribute("transform", `translate(${x + size.width / 2} ${cy})`);
        return;
      }
    }
    text.remove();
  };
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
  const svg = shape("svg", { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": "The network" });
  host.replaceChildren(svg);
  svg.append(...edges.map((edge) => drawEdge(network, edge, points, radius)));
  nodes.forEach(({ name, colour, transit, importGwh }, i) => {
    const [cx, cy] = points[i];
    const circle = shape("circle", { cx, cy, r: radius - 1, stroke: colour, fill: transit ? "#fff" : colour });
    const balance = [importGwh < 0 ? "Net export" : "Net import", `${format(Math.abs(importGwh))} GWh`];
    svg.append(explain(circle, name, [transit ? ["Transit area"] : balance]));
  });

  const circles = points.map(([x, y]) => ({ x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius }));
  const label = labeller(svg, width, circles);
  nodes.forEach(({ name }, i) => {
    const [x, y] = points[i];
    // Away from its links, first.
    const pull = edges.reduce(
      (sum, e) => sum + (e.from === i ? points[e.to][1] - y : e.to === i ? points[e.from][1] - y : 0),
      0,
    );
    const away = (pull < -1 ? 1 : -1) * (radius + 11);
    const brief = name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name;
    label(
      "name",
      [brief],
      [
        [x, y + away],
        [x, y - away],
      ],
    );
  });
  // Where there is no room for figures on all links, the hover and the table have them.
  for (const edge of edges.length <= width / 45 ? edges : []) {
    const [[x1, y1], [x2, y2]] = [points[edge.from], points[edge.to]];
    const lines = [`${roughly(edge.sentGwh - edge.returnedGwh)} GWh`];
    if (edge.congestedHours > 0) lines.push(`${roughly(edge.congestedHours)} h full`);
    // Beside the line, clear of it by the label's own size, on the outer side first.
    const length = Math.hypot(x2 - x1, y2 - y1);
    const [nx, ny] = [(y1 - y2) / length, (x2 - x1) / length];
    const clear = 7 + 3.6 * lines[0].length * Math.abs(nx) + 7 * lines.length * Math.abs(ny);
    const outward = nx * (x1 + x2 - width) + ny * (y1 + y2 - height - 20) > 0 ? clear : -clear;
    const centres = [0.5, 0.35, 0.65].flatMap((part) =>
      [outward, -outward].map(
        (off) => /** @type {Point} */ ([x1 + part * (x2 - x1) + off * nx, y1 + part * (y2 - y1) + off * ny]),
      ),
    );
    label("traffic", lines, centres);
  }
}

/** @param {number} value */
function roughly(value) {
  return format(value >= 100 ? Math.round(value) : Number(value.toPrecision(value < 1 ? 1 : 3)));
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
