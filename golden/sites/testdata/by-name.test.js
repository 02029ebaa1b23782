// Next.js passes its plugins to another process as JSON: a module's name, and options.

import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { compile } from "@mdx-js/mdx";
import postcss from "postcss";

const require = createRequire(import.meta.url);

/** The ways in which its loaders get a module by its name. */
const loaders = {
  require: (name) => require(name),
  import: async (name) => (await import(name)).default,
  "import of its path": async (name) => (await import(pathToFileURL(require.resolve(name)))).default,
};
const options = JSON.parse('{ "size": 77, "only": ["enter"], "noControlPoints": true }');

for (const [way, load] of Object.entries(loaders)) {
  test(`shadowplot/postcss by ${way}`, async () => {
    const plugin = await load("shadowplot/postcss");
    const { css } = await postcss([plugin(options)]).process('.a { --shadowplot: "tokens.json" }', {
      from: "docs/a.css",
    });
    assert.match(css, /width: 77px.*box-shadow/s);
  });

  test(`shadowplot/remark by ${way}`, async () => {
    const page = { path: "docs/a.mdx", value: "```shadowplot\ntokens.json\n```\n" };
    const compiled = await compile(page, { remarkPlugins: [[await load("shadowplot/remark"), options]] });
    assert.match(String(compiled), /width: 77px.*Plot of enter/s);
  });
}
