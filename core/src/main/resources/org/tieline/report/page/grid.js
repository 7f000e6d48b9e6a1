// The diagram of a grid, bus by bus. Its colours show the buses' prices, or their owners.
/* global element, shape, say, format, whenResized, layOut, labelNetwork, explain, explainEdge, balanceOf */
/* exported showGrid */
"use strict";

/** ColorBrewer's YlGnBu, from cheap to dear. It stays in order in grey, and under colour blindness. */
const PRICE_COLOURS = ["#ffffcc", "#c7e9b4", "#7fcdbb", "#41b6c4", "#2c7fb8", "#253494"];

/** With more buses than this, circles and names are smaller. */
const FEW_BUSES = 30;

/** Each name needs about this many square pixels, if the lines are to show between them. */
const ROOM_FOR_A_NAME = 5000;

/** @typedef {{name: string, key: [string, string][], of: (bus: Bus) => string}} Colouring its key has colours and words */

/**
 * Each colour is for about as many buses, so that one extreme price does not leave all the others alike.
 * @param {Grid} grid
 * @returns {Colouring}
 */
function byPrice({ nodes, priceUnit }) {
  const shown = (/** @type {Bus} */ bus) => Number(bus.price.toPrecision(4));
  const prices = nodes.map(shown).sort((a, b) => a - b);
  const quantiles = PRICE_COLOURS.map((_, i) => prices[Math.floor((i * prices.length) / PRICE_COLOURS.length)]);
  const distinct = [...new Set(prices)];
  const starts = distinct.length <= PRICE_COLOURS.length ? distinct : [...new Set(quantiles)];
  const colour = (/** @type {number} */ i) =>
    PRICE_COLOURS[Math.round((i * (PRICE_COLOURS.length - 1)) / Math.max(1, starts.length - 1))];
  const band = (/** @type {number} */ price) => starts.filter((start) => start <= price).length - 1;
  return {
    name: say("script.byPrice", { unit: priceUnit }),
    key: starts.map((start, i) => {
      const end = Math.max(...distinct.filter((price) => band(price) === i));
      return [
        colour(i),
        end === start ? format(start) : say("script.range", { low: format(start), high: format(end) }),
      ];
    }),
    of: (bus) => colour(band(shown(bus))),
  };
}

/**
 * @param {Grid} grid
 * @returns {Colouring}
 */
function byArea({ nodes }) {
  const colours = new Map(nodes.map((bus) => [bus.area, bus.colour]));
  return {
    name: say("script.byArea"),
    key: [...colours].map(([area, colour]) => [colour, area]),
    of: (bus) => bus.colour,
  };
}

/**
 * Stretches a layout over the page's width, and over a height that grows with the number of buses.
 * @param {Point[]} layout
 * @param {number} width
 */
function spread(layout, width) {
  const turned = width < 600 ? layout.map(([x, y]) => [y, x]) : layout;
  const margin = 30;
  const inner = [Math.min(width - 2 * margin, 200 * layout.length), Math.min(900, 40 + 70 * Math.sqrt(layout.length))];
  const [xs, ys] = inner.map((size, axis) => {
    const values = turned.map((point) => point[axis]);
    const [least, most] = [Math.min(...values), Math.max(...values)];
    // A chain of buses stays a straight line.
    const scale = size / Math.max(1, most - least);
    return values.map((value) => (value - (least + most) / 2) * scale);
  });
  const height = 2 * (Math.max(...ys) + margin);
  return { points: xs.map((x, i) => /** @type {Point} */ ([width / 2 + x, height / 2 + ys[i]])), height };
}

/**
 * @param {Grid} grid
 * @param {Edge} edge
 * @param {Point[]} points
 * @param {number} busiest the most energy on any edge
 */
function drawLine({ nodes }, edge, points, busiest) {
  const congested = edge.congestedHours > 0;
  const width = (congested ? 3 : 1) + (4 * (edge.sentGwh + edge.returnedGwh)) / busiest;
  const [[x1, y1], [x2, y2]] = [points[edge.from], points[edge.to]];
  /** The middle of the line, for a share of its length. @param {number} share */
  const middle = (share) => {
    const [dx, dy] = [(x2 - x1) * share, (y2 - y1) * share];
    return `M${(x1 + x2 - dx) / 2} ${(y1 + y2 - dy) / 2}l${dx} ${dy}`;
  };
  const group = shape(
    "g",
    { class: congested ? "edge congested" : "edge" },
    shape("path", { class: "reach", d: middle(1) }),
    shape("path", { class: "free", d: middle(1), "stroke-width": width }),
    shape("path", { class: "full", d: middle(edge.congestedShare), "stroke-width": width }),
  );
  return explainEdge(group, nodes, edge);
}

/**
 * @param {HTMLElement} host
 * @param {Grid} grid
 * @param {Point[]} layout
 * @param {Colouring} colouring
 */
function drawGrid(host, grid, layout, colouring) {
  const { nodes, edges, priceUnit } = grid;
  const width = host.clientWidth;
  const { points, height } = spread(layout, width);
  const room = (width * height) / nodes.length;
  const radius = nodes.length > FEW_BUSES ? Math.max(3, Math.min(7, Math.sqrt(room) / 9)) : 11;
  const kind = nodes.length > FEW_BUSES ? "buses crowded" : "buses";
  const svg = shape("svg", {
    class: kind,
    viewBox: `0 0 ${width} ${height}`,
    role: "img",
    "aria-label": say("script.grid"),
  });
  host.replaceChildren(svg);

  // Congested lines are drawn last, so that none is covered.
  const calmFirst = [...edges].sort((a, b) => a.congestedHours - b.congestedHours);
  const busiest = Math.max(...edges.map((edge) => edge.sentGwh + edge.returnedGwh)) || 1;
  svg.append(...calmFirst.map((edge) => drawLine(grid, edge, points, busiest)));
  nodes.forEach((bus, i) => {
    const circle = shape("circle", { cx: points[i][0], cy: points[i][1], r: radius, fill: colouring.of(bus) });
    const rows = [
      [say("script.area"), bus.area],
      [say("script.meanPrice"), `${format(bus.price)} ${priceUnit}`],
      balanceOf(bus),
    ];
    svg.append(explain(circle, bus.name, rows));
  });

  const atLimits = calmFirst.reverse().flatMap((edge) => (edge.congestedHours > 0 ? [edge.from, edge.to] : []));
  const others = room >= ROOM_FOR_A_NAME || nodes.length <= FEW_BUSES ? nodes.keys() : [];
  const named = [...new Set([...atLimits, ...others])];
  labelNetwork(svg, grid, points, radius, named.slice(0, Math.max(FEW_BUSES, (width * height) / ROOM_FOR_A_NAME)));
}

/**
 * @param {HTMLElement} figure
 * @param {Grid} grid
 */
function showGrid(figure, grid) {
  const areas = byArea(grid);
  const colourings =
    areas.key.length > 1 && areas.key.length < grid.nodes.length ? [byPrice(grid), areas] : [byPrice(grid)];
  const choice = element("select", "", ...colourings.map(({ name }) => element("option", "", name)));
  const [key, host] = [element("div", "key"), element("div", "diagram")];
  figure.append(
    element("label", "choice", `${say("script.colourBy")} `, colourings.length > 1 ? choice : colourings[0].name),
    key,
    host,
  );
  const layout = layOut(grid);
  const draw = () => {
    const colouring = colourings[choice.selectedIndex];
    const entries = colouring.key.map(([colour, words]) => {
      const dot = element("i", "");
      dot.style.background = colour;
      return element("span", "", dot, words);
    });
    key.replaceChildren(...entries);
    drawGrid(host, grid, layout, colouring);
  };
  choice.onchange = draw;
  whenResized(host, draw);
}
