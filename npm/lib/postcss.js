const { ask } = require("./ask.js");

/** @import { AtRule, ChildNode, Helpers, Node, Plugin, Rule } from "postcss" */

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
 * Returns the selector that nested rules come to, or "" without a rule.
 * @param {(Rule | AtRule)[]} blocks
 * @returns {string}
 */
function selectorOf(blocks) {
  const [first = [], ...inner] = blocks.flatMap((block) => (block.type === "rule" ? [block.selectors] : []));
  /** @type {(parent: string, own: string) => string} */
  const nest = (parent, own) => (own.includes("&") ? own.split("&").join(parent) : `${parent} ${own}`);
  return inner.reduce((all, own) => all.flatMap((parent) => own.map((one) => nest(parent, one))), first).join(", ");
}

/**
 * Puts a plot's rules before the rule that asks for them, whose own declarations then win.
 * @param {AtRule} atRule
 * @param {string} css
 * @param {Helpers} postcss
 */
function replace(atRule, css, postcss) {
  const parsed = postcss.parse(css);
  parsed.walkAtRules("charset", (charset) => void charset.remove());
  parsed.walk((node) => {
    node.source = atRule.source;
  });
  const blocks = nesting(atRule);
  /** @type {ChildNode[]} */
  let nodes = [...parsed.nodes];
  for (const block of blocks.toReversed()) {
    if (block.type === "atrule") nodes = [block.clone({ nodes: [] }).append(nodes)];
  }
  (blocks[0] ?? atRule).before(nodes);
  atRule.remove();
  for (const block of blocks.toReversed()) {
    if (block.nodes?.length === 0) block.remove();
  }
}

/**
 * @param {import("../types/options.js").AdapterOptions} [options]
 * @returns {Plugin}
 */
function shadowplot(options = {}) {
  return {
    postcssPlugin: "shadowplot",
    Once(root, postcss) {
      /** @type {AtRule[]} */
      const found = [];
      root.walkAtRules("shadowplot", (atRule) => {
        if (atRule.nodes) throw atRule.error("@shadowplot takes no block; end it with a semicolon");
        found.push(atRule);
      });
      if (found.length === 0) return;
      const requests = found.map((at) => ({
        text: at.params,
        file: at.source?.input.file,
        selector: selectorOf(nesting(at)),
      }));
      const { plots, files, folders } = ask("css", requests, options);

      const from = { plugin: "shadowplot", parent: postcss.result.opts.from };
      postcss.result.messages.push(
        ...files.map((file) => ({ type: "dependency", file, ...from })),
        ...folders.map((dir) => ({ type: "dir-dependency", dir, glob: "*", ...from })),
      );
      for (const [i, { blocks, warnings, error }] of plots.entries()) {
        for (const { text, rest } of warnings) found[i].warn(postcss.result, text, { word: rest });
        if (error) throw found[i].error(error.text, { word: error.rest });
        replace(found[i], blocks[0], postcss);
      }
    },
  };
}
shadowplot.postcss = /** @type {const} */ (true);

module.exports = shadowplot;
