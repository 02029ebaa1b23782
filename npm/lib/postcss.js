const { existsSync } = require("node:fs");
const { dirname } = require("node:path");
const { ask } = require("./ask.js");
const { asDeclaration, findMarkers, wordsOf, writtenRest } = require("./postcss-marker.js");
const { isInAtRule, nesting } = require("./postcss-nesting.js");
const { droppedAtRules, fileOf, originsOf, writtenMarkers } = require("./postcss-sources.js");

/** @import { AtRule, ChildNode, Helpers, Plugin } from "postcss" */
/** @import { AdapterOptions } from "../types/options.js" */
/** @import { Marker } from "./postcss-marker.js" */
/** @import { Origin } from "./postcss-sources.js" */

/**
 * Puts a plot's rules before the rule that asks for them, whose own declarations then win.
 * @param {Marker} marker
 * @param {string} css
 * @param {Helpers} postcss
 */
function insert(marker, css, postcss) {
  const parsed = postcss.parse(css);
  parsed.walkAtRules("charset", (charset) => void charset.remove());
  parsed.walk((node) => {
    node.source = marker.source;
  });
  parsed.walkAtRules("property", (property) => void marker.root().append(property));
  const blocks = nesting(marker);
  /** @type {ChildNode[]} */
  let nodes = [...parsed.nodes];
  for (const block of blocks.toReversed()) {
    if (block.type === "atrule") nodes = [block.clone({ nodes: [] }).append(nodes)];
  }
  (blocks[0] ?? marker).before(nodes);
}

/**
 * Removes a marker, and the blocks that held nothing else.
 * @param {Marker} marker
 */
function remove(marker) {
  const blocks = nesting(marker);
  marker.remove();
  for (const block of blocks.toReversed()) {
    if (block.nodes?.length === 0) block.remove();
  }
}

/**
 * Returns what to ask the program for, or throws if the marker is badly written.
 * @param {Origin} origin
 * @param {AdapterOptions} options
 * @returns {import("./ask.js").Request}
 */
function toRequest({ selector, markers }, options) {
  const [marker] = markers;
  const text = wordsOf(marker);
  if (text === undefined) throw marker.error('--shadowplot takes one quoted string, as in "ease-out --size 120"');
  if (marker.type === "atrule" && marker.nodes) {
    throw marker.error("@shadowplot takes no block; end it with a semicolon");
  }
  if (marker.type === "decl" && !selector) {
    throw marker.error("--shadowplot must stand in a rule, whose selector the plot takes");
  }
  const request = { text, file: fileOf(marker), selector };
  const rival = markers.find((other) => dirname(fileOf(other) ?? "") !== dirname(request.file ?? ""));
  if (rival) {
    const { files, folders } = ask("css", [request, { ...request, file: fileOf(rival) }], options);
    const fault = `the build cannot tell this plot from one with the same words in ${fileOf(rival)}`;
    if (files.length + folders.length > 0) throw marker.error(`${fault}; start one file name with ./`);
  }
  return request;
}

/**
 * @param {Marker} marker
 * @param {string} text
 * @param {string} word where in the marker it is about, or "" for its start
 * @param {Helpers} postcss
 */
function warn(marker, text, word, postcss) {
  marker.warn(postcss.result, text, { word });
  if (process.env.TURBOPACK) console.warn(`shadowplot: warning: ${text}`); // it shows none of PostCSS's
}

/**
 * Reports whether the host is a dev server or a watcher, which PostCSS does not tell. Webpack
 * watches no file until its first build has ended. NODE_ENV alone says nothing: postcss-cli
 * sets it to "development" in any build.
 * @returns {boolean}
 */
function isWatching() {
  return (
    process.getActiveResourcesInfo().includes("FSEventWrap") ||
    process.argv.some((word) => ["--watch", "-w", "watch", "serve"].includes(word)) ||
    Boolean(process.env.WEBPACK_SERVE || (process.env.TURBOPACK && process.env.NODE_ENV === "development"))
  );
}

/**
 * Replaces markers with their plots.
 * @param {Marker[]} markers
 * @param {Marker[]} written
 * @param {AdapterOptions} options
 * @param {Helpers} postcss
 */
function draw(markers, written, options, postcss) {
  if (markers.length === 0) return;
  const jobs = markers.flatMap((marker) => originsOf(marker, written).map((origin) => ({ marker, origin })));
  const requests = jobs.map(({ marker, origin }) => ({ ...toRequest(origin, options), alone: isInAtRule(marker) }));
  const { plots, files, folders } = ask("css", requests, options);

  const from = { plugin: "shadowplot", parent: postcss.result.opts.from };
  postcss.result.messages.push(
    ...files.map((file) => ({ type: "dependency", file, ...from })),
    ...folders.map((dir) => ({ type: "dir-dependency", dir, glob: "*", ...from })),
  );
  for (const [i, { text, warnings, error, needs }] of plots.entries()) {
    const {
      selector,
      markers: [source],
    } = jobs[i].origin;
    for (const warning of warnings) warn(source, warning.text, writtenRest(source, warning), postcss);
    if (!error) {
      insert(jobs[i].marker, text, postcss);
      continue;
    }
    const word = writtenRest(source, error);
    if (!needs || !isWatching()) throw source.error(error.text, { word });
    // A host takes no dependencies from a run that throws, so it would never see the file mended.
    for (const file of needs.filter((path) => !existsSync(path))) {
      postcss.result.messages.push({ type: "dependency", file, ...from });
    }
    warn(source, error.text, word, postcss);
    const notice = '"shadowplot: no plot; see the terminal"'; // a watcher's output may be published, so it quotes nothing
    insert(jobs[i].marker, `:is(${selector || ".grid"})::before { content: ${notice}; color: #d22 }`, postcss);
  }
  markers.forEach(remove);
}

/**
 * @param {AtRule} atRule
 * @param {AdapterOptions} options
 * @param {Helpers} postcss
 */
function reportDropped(atRule, options, postcss) {
  const fix = `write ${asDeclaration(atRule)} ${nesting(atRule).length > 0 ? "in its place" : "in a rule"}`;
  const text = `this @shadowplot never reached the plugin, so it draws nothing (Tailwind 4 drops it); ${fix}`;
  if ("strict" in options && options.strict) throw atRule.error(text);
  // Vite shows a warning without its file, so the place is spelled out.
  const { line, column } = atRule.positionBy({});
  warn(atRule, `${fileOf(atRule)}:${line}:${column}: ${text}`, "", postcss);
}

/**
 * @param {AdapterOptions | null} [given]
 * @returns {Plugin}
 */
function shadowplot(given) {
  const options = given ?? {};
  return {
    postcssPlugin: "shadowplot",
    prepare() {
      /** @type {Marker[]} */
      let early = [];
      return {
        Once(root, postcss) {
          early = findMarkers(root);
          if (early.length > 0) draw(early, writtenMarkers(root, postcss.parse), options, postcss);
        },
        // By now a later plugin may have brought in imports, with markers of their own.
        OnceExit(root, postcss) {
          const late = findMarkers(root);
          const written = writtenMarkers(root, postcss.parse);
          draw(late, written, options, postcss);
          for (const atRule of droppedAtRules(written, [...early, ...late])) reportDropped(atRule, options, postcss);
        },
      };
    },
  };
}
shadowplot.postcss = /** @type {const} */ (true);

module.exports = shadowplot;
