const { basename, resolve } = require("node:path");
const { ask, locate } = require("./ask.js");

/** @import { Code, Parent, Root, RootContent } from "mdast" */
/** @import { VFile } from "vfile" with { "resolution-mode": "import" } */

const language = /^shadowplot(?=\{|:(no-)?line-numbers|$)/;

/**
 * A fence in a component is alone, since the component may leave it out of the page.
 * @param {Parent} parent
 * @param {boolean} alone
 * @returns {{ fence: Code, siblings: RootContent[], alone: boolean }[]}
 */
function findFences(parent, alone) {
  const siblings = parent.children;
  return siblings.flatMap((node) => {
    if (node.type === "code" && language.test(node.lang ?? "")) return [{ fence: node, siblings, alone }];
    return "children" in node ? findFences(node, alone || node.type.startsWith("mdx")) : [];
  });
}

// It sets its HTML, which Astro and React spell differently. internal/app/markdown does the same.
const emptyElement =
  '<div {...((html) => (<i />)["astro:jsx"] ? { "set:html": html } : { dangerouslySetInnerHTML: { __html: html } })("")} />';

/**
 * Returns a copy of MDX's tree of emptyElement that holds a snippet. That is far quicker than parsing each.
 * @param {RootContent} element
 * @param {string} snippet
 * @returns {RootContent}
 */
function filled(element, snippet) {
  return JSON.parse(JSON.stringify(element), (_, node) =>
    node?.type === "Literal" && node.value === "" ? { type: "Literal", value: snippet } : node,
  );
}

/**
 * @this {{ parse(text: string): Root }} the processor
 * @param {import("../types/options.js").AdapterOptions | null} [options]
 * @returns {(tree: Root, file: VFile) => undefined}
 */
function shadowplot(options) {
  return (tree, file) => {
    const found = findFences(tree, false);
    if (found.length === 0) return;
    /** @type {string | undefined} mdsvex calls it filename */
    const path = file.path ?? Reflect.get(file, "filename");
    const [element] = this.parse(emptyElement).children;
    const requests = found.map(({ fence, alone }) => ({
      alone,
      text: `${fence.lang?.replace(language, "")} ${fence.meta ?? ""}\n${fence.value}`,
      file: resolve(file.cwd ?? ".", path ?? "page"),
    }));
    const { plots, files, folders } = ask("snippet", requests, options);
    file.data.shadowplot = { files, folders };

    for (const [i, { text: snippet, warnings, error }] of plots.entries()) {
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
      /** @type {RootContent} */
      const node = element.type.startsWith("mdx") ? filled(element, snippet) : { type: "html", value: snippet };
      siblings[siblings.indexOf(fence)] = { ...node, position: fence.position };
    }
  };
}

// Astro keeps a rendered page from build to build, until the page or the JSON of its config changes.
// It cannot be told of the files that a fence reads, so there the plugin's JSON differs in each run.
if (/^astro(\.m?js)?$/.test(basename(process.argv[1] ?? ""))) {
  Object.assign(shadowplot, { toJSON: () => performance.timeOrigin });
}

module.exports = shadowplot;
