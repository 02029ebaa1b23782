import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { test } from "node:test";
import tailwind from "@tailwindcss/postcss";
import postcss from "postcss";
import plugin from "shadowplot/postcss";

const from = "docs/a.css";
const transform = (css) => postcss([plugin()]).process(css, { from });

/** Writes files, and runs plugins over the first. */
function build(plugins, files) {
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
  const [[entry, css]] = Object.entries(files);
  return postcss(plugins).process(css, { from: entry });
}

test("the declaration gives what the at-rule gives", async () => {
  for (const [value, words] of [
    ['"ease --size 120"', "ease --size 120"],
    [`'tokens.json --name "a; b"'`, 'tokens.json --name "a; b"'],
    [String.raw`"ease --name \"caf\e9  \1F600\""`, 'ease --name "café 😀"'],
    [String.raw`'ease --name \'a\\b\''`, String.raw`ease --name 'a\b'`],
    ['/* a */ "ease \\\n --si\\\r\nze 50" /* "b" */', "ease --size 50"],
  ]) {
    const { css } = await transform(`.a { .b { --shadowplot: ${value}; color: red } }`);
    assert.match(css, /box-shadow/);
    assert.equal(css, (await transform(`.a { .b { @shadowplot ${words}; color: red } }`)).css);
  }
});

test("an error in a declaration is at its word", async () => {
  for (const [css, line, column, reason] of [
    ['.a {\n  --shadowplot: "ease --sise 3";\n}', 2, 23, /did you mean --size/],
    [String.raw`.a { --shadowplot: "ease --name \"\e9\" --sise \"a\"" }`, 1, 41, /did you mean --size/],
    ['.a { --shadowplot: "ease \\\n  nope.json" }', 2, 3, /nope.json/],
    ['.a { --shadowplot: "" }', 1, 20, /no input/],
    [".a { --shadowplot: ease --size 3 }", 1, 6, /takes one quoted string/],
    ['.a { --shadowplot: "ease" "linear" }', 1, 6, /takes one quoted string/],
    ['\n--shadowplot: "ease";', 2, 1, /must stand in a rule/],
    ['@media print { --shadowplot: "ease" }', 1, 16, /must stand in a rule/],
  ]) {
    await assert.rejects(transform(css), { file: resolve(from), line, column, reason }, css);
  }
});

test("only an & of the selector itself stands for the parent", async () => {
  for (const [outer, inner, want] of [
    [".a", '[href="?b&c"]', '.a [href="?b&c"]'],
    [".a", `&[title='it\\'s &, "'] &`, `.a[title='it\\'s &, "'] .a`],
    [".a", String.raw`.b\&c`, String.raw`.a .b\&c`],
    [".a", String.raw`[b=c\&d]`, String.raw`.a [b=c\&d]`],
    [".a", ".b/*&'*/.c, .d", ":is(.a .b.c, .a .d)"],
    [".a", ":is(&, .b) .c", ":is(.a, .b) .c"],
    ['[a="$&"]', "&.b", '[a="$&"].b'],
    [String.raw`.a\31`, ".b", String.raw`.a\31  .b`],
  ]) {
    const { root } = await transform(`${outer} { ${inner} { @shadowplot ease } }`);
    assert.equal(root.nodes.find((node) => node.type === "rule").selector, want);
  }
});

test("live plots share their rules, but none that a condition hides", async () => {
  const live = (name) => `.${name} { --shadowplot: "var(--${name})" }`;
  const { root } = await transform(`@media print { ${live("a")} } ${live("b")} ${live("c")}`);
  const parents = { keyframes: [], property: [] };
  root.walkAtRules(/keyframes|property/, ({ name, params, parent }) => {
    if (params.endsWith("shadowplot-7")) parents[name].push(parent.type);
  });
  assert.deepEqual(parents, { keyframes: ["atrule", "root"], property: ["root", "root"] });
});

test("a file that an input imports is a dependency, by its whole path", async () => {
  const { messages } = await build([plugin()], {
    "sass/a.css": '.a { --shadowplot: "b.scss" }',
    "sass/b.scss": '@use "c"; $enter: c.$base;',
    "sass/_c.scss": "$base: ease;",
  });
  assert.deepEqual(
    messages.map((message) => message.file),
    [resolve("sass/_c.scss"), resolve("sass/b.scss")],
  );
});

for (const optimize of [false, true]) {
  for (const order of ["before", "after"]) {
    const plugins = (options) =>
      order === "before" ? [plugin(options), tailwind({ optimize })] : [tailwind({ optimize }), plugin(options)];
    const dir = `${order}-${optimize}`;
    const site = (name, css) => ({
      [`${dir}/${name}/main.css`]: '@import "./parts/b.css";\n@theme { --spacing: 1px }\n.z { @apply p-2 }',
      [`${dir}/${name}/parts/b.css`]: css,
      [`${dir}/${name}/parts/c.css`]: ":root { --enter: ease }",
    });

    test(`${order} Tailwind, optimize ${optimize}: a declaration in an import`, async () => {
      const result = await build(plugins(), site("good", '.b { .c & { --shadowplot: "c.css" } }'));
      assert.match(result.css, /\.c \.b::before \{[^}]*content: "--enter"/);
      assert.deepEqual(result.warnings(), []);
      const file = resolve(dir, "bad/parts/b.css");
      await assert.rejects(build(plugins(), site("bad", "\n.b { --shadowplot: ease }")), { file, line: 2 });
    });

    test(`${order} Tailwind, optimize ${optimize}: a dropped at-rule, and its fix`, async () => {
      const words = String.raw`ease --name "a \" b"`;
      const files = site(
        "dropped",
        `/* @shadowplot a; */ .a { content: "@shadowplot b;" }\n.b { @shadowplot ${words} }`,
      );
      const [warning, ...others] = (await build(plugins(), files)).warnings();
      assert.deepEqual([warning.line, warning.column, others], [2, 6, []]);
      const [, fix] = /write (.*) in its place/.exec(warning.text);
      assert.equal((await transform(`.b { ${fix} }`)).css, (await transform(`.b { @shadowplot ${words}; }`)).css);
      await assert.rejects(build(plugins({ strict: true }), files), /b.css:2:6: this @shadowplot never reached/);
    });
  }
}

test("a stylesheet that Tailwind imports from a package is found too", async () => {
  const result = await build([tailwind({ optimize: true }), plugin()], {
    "named/a.css": '@import "theme/plots.css"; @theme { --spacing: 1px } .z { @apply p-2 }',
    "named/node_modules/theme/plots.css": '.a { --shadowplot: "c.css" }\n.b { @shadowplot ease; }',
    "named/node_modules/theme/c.css": ":root { --enter: ease }",
  });
  assert.match(result.css, /content: "--enter"/);
  assert.match(String(result.warnings()), /plots.css:2:6: this @shadowplot never reached/);
});

test("under Turbopack, which hides PostCSS's warnings, they are printed too", async (t) => {
  const printed = t.mock.method(console, "warn", () => {}).mock;
  const files = { "turbo/a.css": "@theme { --spacing: 1px } .a { @apply p-2; @shadowplot ease; }" };
  await build([tailwind(), plugin()], files);
  assert.equal(printed.callCount(), 0);
  process.env.TURBOPACK = "1";
  t.after(() => delete process.env.TURBOPACK);
  await build([tailwind(), plugin()], files);
  assert.match(printed.calls[0].arguments[0], /a.css:1:44: this @shadowplot never reached/);
});

test("merged rules are drawn apart, with the classes that each would have alone", async () => {
  const { css } = await build([tailwind({ optimize: true }), plugin()], {
    "merged/a.css": '.a { --shadowplot: "ease linear" } .b { --shadowplot: "ease linear" } .z { @apply block }',
  });
  assert.match(css, /\.a--linear.*\.b--linear/s);
});

test("a file is not guessed where a build has joined equal declarations", async () => {
  const files = {
    "twins/main.css": '@import "./a/a.css"; @import "./b/b.css"; @theme { --spacing: 1px } .z { @apply p-2 }',
    "twins/a/a.css": '.a { --shadowplot: "c.css" }',
    "twins/b/b.css": '@media print { .a { --shadowplot: "c.css" } }',
    "twins/a/c.css": ":root { --a: ease }",
    "twins/b/c.css": ":root { --b: linear }",
  };
  await assert.rejects(build([tailwind({ optimize: true }), plugin()], files), /cannot tell this plot from/);
});

test("an at-rule that is drawn elsewhere, or never used, is no alarm", async () => {
  const fillIn = {
    postcssPlugin: "variables and mixins",
    Once(root) {
      root.walkAtRules("define-mixin", (mixin) => void mixin.remove());
      root.walkAtRules("shadowplot", (atRule) => void atRule.assign({ params: "ease" }));
    },
  };
  const other = { "quiet/b.css": ".b { @shadowplot linear; }" };
  for (const [before, css] of [
    [fillIn, ".a { @shadowplot $enter; } @define-mixin m { @shadowplot linear; }"],
    [fillIn, '@import "./b.css";'], // which the host will load by itself
    [tailwind(), '@import "./b.css" reference; @reference "./b.css"; @theme { --spacing: 1px } .z { @apply p-2 }'],
  ]) {
    assert.deepEqual((await build([before, plugin()], { "quiet/a.css": css, ...other })).warnings(), [], css);
  }
});
