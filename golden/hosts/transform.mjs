// Passes a stylesheet through one tool of a build. Standard input and output are JSON: { css, markup }.
import { readFileSync } from "node:fs";
import postcss from "postcss";

const through = async (plugin, css) => (await postcss([plugin]).process(css, { from: "plot.css" })).css;

const tools = {
  async rtlcss({ css }) {
    const { default: rtlcss } = await import("rtlcss");
    return { css: rtlcss.process(css) };
  },
  // A component takes the frame's class from the module, and writes the rest as the header shows it.
  async modules({ css, markup }) {
    const { default: modules } = await import("postcss-modules");
    const getJSON = (_, classes) => {
      markup = markup.replace(/\bcase-\d+/g, (name) => classes[name]);
    };
    css = await through(modules({ getJSON }), css);
    return { css, markup };
  },
  async purgecss({ css, markup }) {
    const { PurgeCSS } = await import("purgecss");
    const content = [{ raw: markup, extension: "html" }];
    const [purged] = await new PurgeCSS().purge({ content, css: [{ raw: css }], variables: true, keyframes: true });
    return { css: purged.css };
  },
  async cssnano({ css }) {
    const { default: cssnano } = await import("cssnano");
    return { css: await through(cssnano(), css) };
  },
  async lightningcss({ css }) {
    const { transform } = await import("lightningcss");
    const targets = { chrome: 111 << 16, firefox: 114 << 16, safari: (16 << 16) | (4 << 8) }; // those of Vite
    return { css: transform({ filename: "plot.css", code: Buffer.from(css), minify: true, targets }).code.toString() };
  },
};

const sheet = JSON.parse(readFileSync(0, "utf8"));
process.stdout.write(JSON.stringify({ ...sheet, ...(await tools[process.argv[2]](sheet)) }));
