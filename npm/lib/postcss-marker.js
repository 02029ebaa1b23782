// A marker is what asks for a plot in a stylesheet: `@shadowplot WORDS;` or `--shadowplot: "WORDS";`.

/** @import { AtRule, Declaration, Root } from "postcss" */
/** @import { Message } from "./ask.js" */
/** @typedef {AtRule | Declaration} Marker */

const oneString = /^(?:\s|\/\*.*?\*\/)*("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*')(?:\s|\/\*.*?\*\/)*$/s;
const escapeOrCharacter = /\\(?:[\da-f]{1,6}(?:\r\n|[ \t\r\n\f])?|\r\n|.)|./gis;

/**
 * @param {Root} root
 * @returns {Marker[]}
 */
function findMarkers(root) {
  /** @type {Marker[]} */
  const markers = [];
  root.walk((node) => {
    if (node.type === "atrule" && node.name === "shadowplot") markers.push(node);
    if (node.type === "decl" && node.prop === "--shadowplot") markers.push(node);
  });
  return markers;
}

/**
 * Returns what an escape or a character of a CSS string stands for.
 * @param {string} written
 * @returns {string}
 */
function decode(written) {
  if (!written.startsWith("\\")) return written;
  if (/^\\[\r\n\f]/.test(written)) return ""; // the string goes on in the next line
  if (!/^\\[\da-f]/i.test(written)) return written.slice(1);
  const code = Number.parseInt(written.slice(1), 16);
  const isSurrogate = code >= 0xd800 && code <= 0xdfff;
  return code === 0 || code > 0x10ffff || isSurrogate ? "\ufffd" : String.fromCodePoint(code);
}

/**
 * Returns a marker's words, or undefined if it is a declaration whose value is not one string.
 * @param {Marker} marker
 * @returns {string | undefined}
 */
function wordsOf(marker) {
  if (marker.type === "atrule") return marker.params;
  return oneString.exec(marker.value)?.[1].slice(1, -1).replace(escapeOrCharacter, decode);
}

/**
 * Returns the text of a marker from a message's word on, as it is written. PostCSS finds the place by that.
 * @param {Marker} marker
 * @param {Message} message
 * @returns {string}
 */
function writtenRest(marker, { line, rest }) {
  if (marker.type === "atrule") return rest;
  const lines = (wordsOf(marker) ?? "").split("\n").slice(0, line + 1);
  const offset = lines.join("\n").lastIndexOf(rest);
  const pieces = oneString.exec(marker.value)?.[1].slice(1).match(escapeOrCharacter) ?? [];
  let length = 0;
  const first = pieces.findIndex((piece) => {
    length += decode(piece).length;
    return length > offset;
  });
  return pieces.slice(first).join("");
}

/**
 * Returns the declaration that asks for what an at-rule does.
 * @param {AtRule} atRule
 * @returns {string}
 */
function asDeclaration(atRule) {
  const escaped = atRule.params.replace(/["\\]/g, "\\$&").replace(/\r?\n\s*/g, "\\a ");
  return `--shadowplot: "${escaped}";`;
}

module.exports = { asDeclaration, findMarkers, wordsOf, writtenRest };
