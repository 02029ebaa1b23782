// Tells which elements a node within nested rules is for.

/** @import { AtRule, Node, Rule } from "postcss" */

/** An escape, a string, a comment, or one character. */
const piece = /\\(?:[\da-f]{1,6}\s?|.)|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\/\*.*?\*\/|./gis;

/**
 * Returns the blocks around a node, from the outermost rule inward.
 * @param {Node} node
 * @returns {(Rule | AtRule)[]}
 */
function nesting(node) {
  const blocks = [];
  for (let block = node.parent; block && block.type !== "root"; block = block.parent) {
    blocks.unshift(/** @type {Rule | AtRule} */ (block));
  }
  const outermost = blocks.findIndex((block) => block.type === "rule");
  return outermost < 0 ? [] : blocks.slice(outermost);
}

/**
 * Cuts a list into its selectors, and each into pieces, less comments and the space at its ends.
 * @param {string} list
 * @returns {string[][]}
 */
function split(list) {
  /** @type {string[][]} */
  const selectors = [[]];
  let depth = 0;
  for (const [text] of list.matchAll(piece)) {
    if (text === "(" || text === "[") depth++;
    if (text === ")" || text === "]") depth--;
    // Without its space, an escape such as \31 would take in what is put after it.
    const isOpenEscape = /^\\[\da-f]+$/i.test(text);
    if (text === "," && depth === 0) selectors.push([]);
    else if (!text.startsWith("/*")) selectors[selectors.length - 1].push(isOpenEscape ? `${text} ` : text);
  }
  /** @param {string} text */
  const isSeen = (text) => text.trim() !== "";
  return selectors.map((pieces) => pieces.slice(pieces.findIndex(isSeen), pieces.findLastIndex(isSeen) + 1));
}

/**
 * @param {string} parent
 * @param {string[]} pieces of a selector within it
 * @returns {string}
 */
function nest(parent, pieces) {
  if (!pieces.includes("&")) return `${parent} ${pieces.join("")}`;
  return pieces.map((text) => (text === "&" ? parent : text)).join("");
}

/**
 * Returns the selectors that the rules around a node come to, or none without a rule.
 * @param {Node} node
 * @returns {string[]}
 */
function selectorsOf(node) {
  const [first = [], ...inner] = nesting(node).flatMap((block) =>
    block.type === "rule" ? [split(block.selector)] : [],
  );
  let selectors = first.map((pieces) => pieces.join(""));
  for (const list of inner) {
    selectors = selectors.flatMap((parent) => list.map((pieces) => nest(parent, pieces)));
  }
  return selectors;
}

/**
 * Reports whether a node is in an at-rule, or in one with a certain name.
 * @param {Node} node
 * @param {RegExp} [names]
 * @returns {boolean}
 */
function isInAtRule({ parent }, names = /./) {
  if (!parent) return false;
  return ("name" in parent && names.test(String(parent.name))) || isInAtRule(parent, names);
}

module.exports = { isInAtRule, nesting, selectorsOf };
