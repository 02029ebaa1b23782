// Finds markers where their author wrote them. Tailwind 4 may have run before this plugin: it drops the
// at-rule, and in a build it joins a stylesheet and its imports into one line, with equal rules merged.

const { existsSync, readFileSync } = require("node:fs");
const { createRequire } = require("node:module");
const { dirname, resolve } = require("node:path");
const { findMarkers, wordsOf } = require("./postcss-marker.js");
const { isInAtRule, selectorsOf } = require("./postcss-nesting.js");

/** @import { AtRule, Helpers, Node, Root } from "postcss" */
/** @import { Marker } from "./postcss-marker.js" */

const plainCSS = /\.(css|pcss|postcss)$/;

/**
 * Returns the file of a node, less a bundler's query.
 * @param {Node} node
 * @returns {string | undefined}
 */
function fileOf(node) {
  return node.source?.input.file?.replace(/\?[^/\\]*$/, "");
}

/**
 * Returns the files that a stylesheet's imports mean. An import for reference adds no rules.
 * @param {Root} root
 * @returns {string[]}
 */
function importsOf(root) {
  return root.nodes.flatMap((node) => {
    if (node.type !== "atrule" || node.name !== "import") return [];
    const [, path, conditions] = /^(?:url\(\s*)?["']?([^"')]+)(.*)/s.exec(node.params) ?? [];
    if (!path || /\sreference(\s|$)/.test(conditions)) return [];
    const from = resolve(fileOf(node) ?? "stylesheet");
    const file = resolve(dirname(from), plainCSS.test(path) ? path : `${path}.css`);
    return existsSync(file) ? [file] : inPackage(path, from);
  });
}

/**
 * Returns the stylesheet that an import means by a package's name, if Node.js can tell.
 * @param {string} name
 * @param {string} from
 * @returns {string[]}
 */
function inPackage(name, from) {
  try {
    return [createRequire(from).resolve(name)].filter((file) => plainCSS.test(file));
  } catch {
    return [];
  }
}

/**
 * Returns the markers of a stylesheet and of the files that have been joined to it, as they are on disk.
 * @param {Root} root
 * @param {Helpers["parse"]} parse
 * @returns {Marker[]}
 */
function writtenMarkers(root, parse) {
  const seen = new Set(importsOf(root)); // an import that still stands has not been joined
  /** @type {(file: string, text?: string) => Marker[]} */
  const read = (file, text) => {
    if (seen.has(file)) return [];
    seen.add(file);
    let sheet;
    try {
      const css = text ?? readFileSync(file, "utf8");
      if (!css.includes("shadowplot") && !css.includes("@import")) return [];
      sheet = parse(css, { from: file, map: false });
    } catch {
      return []; // a file that the host will report
    }
    return [...importsOf(sheet).flatMap((imported) => read(imported)), ...findMarkers(sheet)];
  };
  const entry = fileOf(root);
  if (!entry) return [];
  // Of Sass or of a component, only what PostCSS was given is CSS.
  return read(entry, plainCSS.test(entry) ? undefined : root.source?.input.css);
}

/** @type {(a: Marker, b: Marker) => boolean} */
const askTheSame = (a, b) => a.type === b.type && wordsOf(a) === wordsOf(b);

/**
 * Returns a node's selectors, less the spaces and quotes that a minifier may change.
 * @param {Node} node
 * @returns {string[]}
 */
function keysOf(node) {
  return selectorsOf(node).map((selector) => selector.replace(/\s*([>+~,])\s*|["']/g, "$1"));
}

/**
 * @typedef {{ selector: string, markers: Marker[] }} Origin
 *   A plot to make, and the written markers that it may come from: at least one, and all with its words.
 */

/**
 * Returns the plots that a marker stands for: one, or one for each rule that was merged into its own.
 * @param {Marker} marker
 * @param {Marker[]} written
 * @returns {Origin[]}
 */
function originsOf(marker, written) {
  const selector = selectorsOf(marker).join(", ");
  const twins = written.filter((other) => askTheSame(other, marker));
  const knowsItsPlace = twins.some((twin) => twin.source?.input.css === marker.source?.input.css);
  if (knowsItsPlace || twins.length === 0) return [{ selector, markers: [marker] }];

  const keys = keysOf(marker);
  const merged = twins.filter((twin) => keysOf(twin).every((key) => keys.includes(key)));
  const isCovered = keys.length > 0 && new Set(merged.flatMap(keysOf)).size === new Set(keys).size;
  if (!isCovered) return [{ selector, markers: twins }];
  /** @type {Map<string, Marker[]>} */
  const bySelector = new Map();
  for (const twin of merged) {
    const own = selectorsOf(twin).join(", ");
    if (own) bySelector.set(own, [...(bySelector.get(own) ?? []), twin]);
  }
  return [...bySelector].map(([own, markers]) => ({ selector: own, markers }));
}

/**
 * Returns the at-rules that are written, and have not come to the plugin.
 * @param {Marker[]} written
 * @param {Marker[]} arrived
 * @returns {AtRule[]}
 */
function droppedAtRules(written, arrived) {
  /** @type {(a: Marker, b: Marker) => boolean} */
  const standTogether = (a, b) => fileOf(a) === fileOf(b) && a.source?.start?.offset === b.source?.start?.offset;
  // A plugin may have changed the words of an at-rule, or its place.
  const moved = arrived.filter((marker) => !written.some((other) => standTogether(marker, other)));
  return written
    .filter((marker) => marker.type === "atrule")
    .filter((atRule) => !arrived.some((other) => standTogether(atRule, other)))
    .filter((atRule) => !moved.some((other) => askTheSame(atRule, other)))
    .filter((atRule) => !isInAtRule(atRule, /^(define-)?mixin$/)); // which may be used nowhere
}

module.exports = { droppedAtRules, fileOf, originsOf, writtenMarkers };
