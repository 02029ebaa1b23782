const { resolve } = require("node:path");
const { ask, locate } = require("./ask.js");

/** @import { Code, Parent, Root, RootContent } from "mdast" */
/** @import { VFile } from "vfile" with { "resolution-mode": "import" } */

const language = /^shadowplot(?=\{|:(no-)?line-numbers|$)/;

/**
 * @param {Parent} parent
 * @returns {{ fence: Code, siblings: RootContent[] }[]}
 */
function findFences(parent) {
  return parent.children.flatMap((node) => {
    if (node.type === "code" && language.test(node.lang ?? "")) return [{ fence: node, siblings: parent.children }];
    return "children" in node ? findFences(node) : [];
  });
}

/**
 * @this {{ parse(text: string): Root }} the processor
 * @param {import("../types/options.js").AdapterOptions | null} [options]
 * @returns {(tree: Root, file: VFile) => undefined}
 */
module.exports = function shadowplot(options) {
  return (tree, file) => {
    const found = findFences(tree);
    if (found.length === 0) return;
    /** @type {string | undefined} mdsvex calls it filename */
    const path = file.path ?? Reflect.get(file, "filename");
    const isMDX = this.parse("<i />").children[0].type.startsWith("mdx");
    const requests = found.map(({ fence }) => ({
      text: `${fence.lang?.replace(language, "")} ${fence.meta ?? ""}\n${fence.value}`,
      file: resolve(file.cwd ?? ".", path ?? "page"),
    }));
    const { plots, files, folders } = ask(isMDX ? "mdx" : "html", requests, options);
    file.data.shadowplot = { files, folders };

    for (const [i, { blocks, warnings, error }] of plots.entries()) {
      const { fence, siblings } = found[i];
      /** @param {import("./ask.js").Message} message */
      const report = (message) => {
        const place = locate(message, String(file), fence.position?.start.line ?? 1);
        // Most hosts show neither a message's place nor a warning, so both are spelled out.
        const text = `${path ?? "page"}:${place.line}:${place.column}: ${message.text}`;
        return file.message(text, { place, source: "shadowplot" });
      };
      for (const warning of warnings) console.warn(`shadowplot: warning: ${report(warning).reason}`);
      if (error) throw Object.assign(report(error), { fatal: true });
      /** @type {RootContent[]} */
      const nodes = blocks.map((value) => (isMDX ? this.parse(value).children[0] : { type: "html", value }));
      siblings.splice(siblings.indexOf(fence), 1, ...nodes.map((node) => ({ ...node, position: fence.position })));
    }
  };
};
