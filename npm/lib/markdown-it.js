const { existsSync, readFileSync } = require("node:fs");
const { ask, locate } = require("./ask.js");

/** @import MarkdownIt from "markdown-it" */

const language = /^\s*shadowplot(?=[\s{]|:(no-)?line-numbers|$)/;

/**
 * Returns the line of a file that is the given line of what a host made of it,
 * which lacks the front matter at least. Equal lines are counted from the end.
 * @param {string | undefined} file
 * @param {string} page
 * @param {number} line
 * @returns {number}
 */
function lineInFile(file, page, line) {
  if (!file || !existsSync(file)) return line;
  const rest = page.split("\n").slice(line - 1);
  const lines = readFileSync(file, "utf8").split(/\r?\n/);
  const equal = lines.flatMap((text, i) => (text === rest[0] ? [i + 1] : []));
  return equal.at(-rest.filter((text) => text === rest[0]).length) ?? line;
}

/**
 * Sets a snippet as the HTML of an element, since a Vue template drops a style.
 * @param {string} snippet
 * @returns {string}
 */
function forVue(snippet) {
  const html = snippet.replace(/["&<>\n]/g, (character) => `&#${character.charCodeAt(0)};`);
  return `<component is="div" innerHTML="${html}" />\n`;
}

/**
 * @param {MarkdownIt} md
 * @param {import("../types/options.js").AdapterOptions | null} [options]
 * @returns {void}
 */
module.exports = function shadowplot(md, options) {
  md.core.ruler.after("block", "shadowplot", (state) => {
    const fences = state.tokens.filter((token) => token.type === "fence" && language.test(token.info));
    if (fences.length === 0) return;
    const env = state.env ?? {};
    /** @type {string | undefined} as VitePress and Eleventy name the page */
    const file = env.realPath ?? env.path ?? env.page?.inputPath;
    const requests = fences.map(({ info, content }) => ({ text: `${info.replace(language, " ")}\n${content}`, file }));
    const { plots, files } = ask("snippet", requests, options);
    if (Array.isArray(env.includes)) env.includes.push(...files); // what VitePress watches

    for (const [i, { text, warnings, error }] of plots.entries()) {
      const fence = fences[i];
      /** @param {import("./ask.js").Message} message */
      const describe = (message) => {
        const { line, column } = locate(message, state.src, (fence.map?.[0] ?? 0) + 1);
        return `${file ?? "page"}:${lineInFile(file, state.src, line)}:${column}: ${message.text}`;
      };
      for (const warning of warnings) console.warn(`shadowplot: warning: ${describe(warning)}`);
      if (error) throw new Error(describe(error));
      Object.assign(fence, { type: "html_block", tag: "", content: env.sfcBlocks ? forVue(text) : text });
    }
  });
};
