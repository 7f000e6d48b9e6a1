// Words and numbers in the page's language.
/* exported say, numberFormat, format */
"use strict";

/** @type {Record<string, string>} */
const WORDS = JSON.parse(document.getElementById("script-words")?.textContent ?? "{}");

/**
 * The words that script.properties has for a key, with their placeholders filled in.
 * @param {string} key
 * @param {Record<string, string>} values
 */
function say(key, values = {}) {
  return WORDS[key].replace(/\{(\w+)\}/g, (_, name) => values[name]);
}

/**
 * Thousands are always grouped, as in the page's tables. Spanish would otherwise leave out the mark below 10,000.
 * @param {Intl.NumberFormatOptions} options
 */
function numberFormat(options) {
  return new Intl.NumberFormat(document.documentElement.lang, { useGrouping: true, ...options });
}

const WHOLE = numberFormat({ maximumFractionDigits: 0 });
const BRIEF = numberFormat({ maximumSignificantDigits: 4 });

/** Four significant digits, or all those before the point. @param {number | null} value */
function format(value) {
  return value === null ? "–" : (Math.abs(value) >= 1000 ? WHOLE : BRIEF).format(value + 0);
}
