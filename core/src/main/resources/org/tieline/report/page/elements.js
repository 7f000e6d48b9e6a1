// Small parts that every figure uses. Users' text only ever enters the page as text nodes.
/* exported element, shape, swatch, dashes, showTip, hideTip, whenResized */
"use strict";

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {string} className
 * @param {...(Node | string)} children
 */
function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

/**
 * An SVG element.
 * @template {keyof SVGElementTagNameMap} K
 * @param {K} tag
 * @param {Record<string, string | number>} attributes
 * @param {...(Node | string)} children
 */
function shape(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

/** @param {Trace} trace */
function dashes(trace) {
  const patterns = [[], [6, 4], [2, 3], [9, 3, 2, 3]];
  return patterns[trace.dash % patterns.length];
}

/** A sample of how a series is drawn. @param {Trace} trace */
function swatch(trace) {
  const width = { STACK: 12, LINE: 2.5, LIMIT: 1.5 }[trace.mark];
  const stroke = { stroke: trace.colour, "stroke-width": width, "stroke-dasharray": dashes(trace).join(" ") };
  return shape("svg", { width: 18, height: 12, class: "swatch" }, shape("path", { d: "M0 6H18", ...stroke }));
}

const tip = document.body.appendChild(element("div", "tip"));
tip.setAttribute("role", "tooltip");
tip.hidden = true;
let tipScroll = 0;

/**
 * Shows values beside a point of the window.
 * @param {number} x
 * @param {number} y
 * @param {string} heading
 * @param {(Node | string)[][]} rows each a name and a value
 */
function showTip(x, y, heading, rows) {
  const body = rows.map((cells) => element("tr", "", ...cells.map((cell) => element("td", "", cell))));
  tip.replaceChildren(element("b", "", heading), element("table", "", ...body));
  tip.hidden = false;
  tipScroll = scrollY;
  const { clientWidth, clientHeight } = document.documentElement;
  const left = x + 16 + tip.offsetWidth < clientWidth ? x + 16 : x - 16 - tip.offsetWidth;
  tip.style.left = `${Math.max(4, left)}px`;
  tip.style.top = `${Math.max(4, Math.min(y + 12, clientHeight - tip.offsetHeight - 4))}px`;
}

function hideTip() {
  tip.hidden = true;
}

/** @type {Map<Element, () => void>} */
const redraws = new Map();

function redrawResized() {
  for (const [host, redraw] of redraws) {
    if (host.isConnected) redraw();
    else redraws.delete(host);
  }
}

/**
 * Draws now, and again whenever the element's width has changed, on screen or for print.
 * @param {Element} host
 * @param {(width: number) => void} draw
 */
function whenResized(host, draw) {
  let drawn = 0;
  const redraw = () => {
    if (host.clientWidth !== drawn) draw((drawn = host.clientWidth));
  };
  redraws.set(host, redraw);
  redraw();
}

addEventListener("resize", redrawResized);
addEventListener("load", redrawResized);
matchMedia("print").addEventListener("change", redrawResized);
addEventListener("scroll", () => {
  if (scrollY !== tipScroll) hideTip();
});
