import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { test } from "node:test";
import { compileSync, createProcessor } from "@mdx-js/mdx";
import MarkdownIt from "markdown-it";
import postcss from "postcss";
import { compile, NodePackageImporter } from "sass";
import { list, plot } from "shadowplot";
import markdownIt from "shadowplot/markdown-it";
import plugin from "shadowplot/postcss";
import remark from "shadowplot/remark";

const fence = (text) => `\`\`\`shadowplot\n${text}\n\`\`\`\n`;
const transform = (css, options) => postcss([plugin(options)]).process(css, { from: "docs/a.css" });
writeFileSync("docs/half.css", "a { --a: ease; --b: cubic-bezier(2, 0, 0, 1) }");

test("CommonJS gets the same modules", () => {
  const require = createRequire(import.meta.url);
  assert.deepEqual(
    ["", "/postcss", "/remark", "/markdown-it"].map((name) => require(`shadowplot${name}`)),
    [{ plot, list }, plugin, remark, markdownIt],
  );
});

test("options are flags", async () => {
  const options = { format: "json", size: 10, detail: 2, name: "-a: b", noControlPoints: true, minify: false };
  const [got] = JSON.parse(await plot([0.25, -0.5, 0.75, 1.5], options)).plots;
  assert.equal(got.name, "-a: b");
  assert.deepEqual(got.dots.flat(), [0, 10, 5, 5]);
  const rows = await list(["ease", "ease-in", "linear"], { only: ["ease", "l*"], strict: undefined });
  assert.deepEqual(
    rows.map((row) => row.name),
    ["ease", "linear"],
  );
});

test("list gives rows", async () => {
  assert.deepEqual(await list("tokens.json", { cwd: "docs" }), [
    { name: "enter", value: "cubic-bezier(0.25, 0.1, 0.25, 1)", source: "tokens.json:1" },
  ]);
  assert.equal((await list())[0].source, "preset");
});

test("list gives the JSON too", async () => {
  const told = [];
  const { curves, warnings } = await list("docs/half.css", { format: "json", onWarning: (line) => told.push(line) });
  const value = "cubic-bezier(0.25, 0.1, 0.25, 1)";
  const place = { file: "docs/half.css", line: 1, column: 5 };
  assert.deepEqual(curves, [{ name: "--a", value, role: "definition", ...place, duration: null }]);
  assert.deepEqual(
    warnings.map(({ file, line, column, message }) => `${file}:${line}:${column}: warning: ${message}`),
    told,
  );
  assert.equal(told.length, 1);
});

test("a failure rejects, and a warning is told", async () => {
  await assert.rejects(plot("ease", { sise: 1 }), { exitCode: 2, message: /did you mean --size/ });
  await assert.rejects(plot("serve"), { message: /serve must come first/ });
  await assert.rejects(plot("ease", { watch: true }), /never return/);
  await assert.rejects(plot("ease", { cwd: "nowhere" }), /nowhere/);
  await assert.rejects(list("docs/half.css", { strict: true }), { exitCode: 1, message: /^docs\/half.css:1:/ });
  const warnings = [];
  assert.equal((await list("docs/half.css", { onWarning: (line) => warnings.push(line) })).length, 1);
  assert.match(warnings.join("\n"), /^docs\/half.css:1:\d+: warning: [^\n]*$/);
});

test("PostCSS gives the command's rules, before the user's own", async () => {
  const { root } = await transform(".a { @shadowplot ease --size 120; color: red }", { name: "é", size: 9 });
  const rules = await plot("ease", { selector: ".a", size: 120, name: "é" });
  const squeeze = (css) => css.replace(/@charset.*|\s/g, "");
  assert.equal(squeeze(root.toString()), squeeze(`${rules} .a { color: red }`));
  assert.doesNotMatch(root.toString(), /@charset/);
});

test("PostCSS follows nesting", async () => {
  const { root } = await transform("@layer x { .a, .b { @media print { &:hover { .c { @shadowplot ease } } } } }");
  const [media, ...others] = root.first.nodes;
  assert.deepEqual([media.params, others], ["print", []]);
  assert.equal(media.nodes.find((node) => node.type === "rule").selector, ":is(.a:hover .c, .b:hover .c)");
  assert.match((await transform("@shadowplot ease --selector #d;")).css, /^#d \{/m);
});

test("PostCSS is told of files, warnings and errors", async () => {
  mkdirSync("docs/more");
  const result = await transform(".a {\n  @shadowplot half.css more;\n}");
  assert.deepEqual(
    result.messages.map((message) => [message.type, message.file ?? message.dir ?? message.line]),
    [
      ["dependency", resolve("docs/half.css")],
      ["dir-dependency", resolve("docs/more")],
      ["warning", 2],
    ],
  );
  const error = { name: "CssSyntaxError", file: resolve("docs/a.css"), line: 3, column: 13 };
  await assert.rejects(transform(".a {\n  @shadowplot ease\n    ease-in nope.json;\n}"), error);
  await assert.rejects(transform(".a { @shadowplot ease { b: c } }"), /takes no block/);
  await assert.rejects(transform(".a::before { @shadowplot ease; }"), /not a selector of elements/);
  await assert.rejects(transform(".a { @shadowplot ease -o b.css; }"), /none that writes/);
});

test("remark leaves HTML where the page is not MDX, and names what it read", () => {
  const processor = createProcessor({ format: "md" });
  const tree = processor.parse(`> ${fence("tokens.json").replaceAll("\n", "\n> ")}`);
  const file = { path: "docs/a.md", data: {} };
  remark.call(processor)(tree, file);
  assert.deepEqual(
    tree.children[0].children.map(({ type, value }) => `${type} ${value.slice(0, 4)}`),
    ["html <div"],
  );
  assert.deepEqual(file.data.shadowplot, { files: [resolve("docs/tokens.json")], folders: [] });
});

test("remark finds files from the page's cwd", () => {
  const page = { cwd: resolve("docs"), path: "a.mdx", value: fence("tokens.json") };
  assert.match(String(compileSync(page, { remarkPlugins: [remark] })), /Plot of enter/);
});

test("null is no options", async () => {
  assert.match(String(compileSync(fence("ease"), { remarkPlugins: [[remark, null]] })), /Plot of ease/);
  assert.match(new MarkdownIt().use(markdownIt, null).render(fence("ease")), /Plot of ease/);
  assert.match((await transform('.a { --shadowplot: "ease" }', null)).css, /box-shadow/);
  assert.match(await plot("ease", null), /box-shadow/);
  assert.equal((await list("ease", null)).length, 1);
});

test("Sass finds the module by the package's name", () => {
  writeFileSync("docs/a.scss", '@use "pkg:shadowplot"; .a { @include shadowplot.plot(steps(4)); }');
  assert.match(compile("docs/a.scss", { importers: [new NodePackageImporter()] }).css, /^\.a .*box-shadow/ms);
});

test("a live plot in a component, which may not show it, lends no rules to others", () => {
  const page = `<Tab>\n${fence("var(--a)")}</Tab>\n\n${fence("var(--b)")}\n${fence("var(--c)")}`;
  const compiled = String(compileSync(page, { remarkPlugins: [remark] }));
  assert.equal(compiled.match(/@keyframes shadowplot-live/g).length, 2);
});

test("remark reports at the word", (t) => {
  const warn = t.mock.method(console, "warn", () => {});
  const build = (value, options) => compileSync({ path: "docs/a.mdx", value }, { remarkPlugins: [[remark, options]] });
  assert.match(build(fence("half.css")).messages[0].reason, /half.css:1:/);
  assert.equal(warn.mock.callCount(), 1);
  assert.throws(() => build(fence("ease half.css"), { strict: true }), { line: 2, column: 6, fatal: true });
  assert.throws(() => build("a\r\n\r\n```shadowplot ease --size 0\r\n```\r\n"), { line: 3, column: 20 });
});

test("markdown-it alone gets plain HTML", () => {
  const md = new MarkdownIt().use(markdownIt, { size: 77 });
  const html = md.render(`${fence("tokens.json")}~~~shadowplots\n~~~`, { page: { inputPath: "docs/a.md" } });
  assert.match(html, /^<div .*<style>.*width: 77px.*<\/style>\n<div .*Plot of enter.*language-shadowplots/s);
  assert.throws(() => md.render(`a\n\n${fence("ease\n  --size 0")}`), { message: /^page:5:3: --size "0"/ });
});

test("remark and markdown-it pass over a site's words, but not a mistyped curve", () => {
  const md = new MarkdownIt().use(markdownIt);
  for (const render of [(page) => md.render(page), (page) => `${compileSync(page, { remarkPlugins: [remark] })}`]) {
    const opening = (words) => render(`~~~shadowplot${words}\nease\n~~~\n`);
    const want = render(fence("linear --size 90 ease"));
    for (const words of [' title="A b" {1,3-4}', " [A tab] showLineNumbers", "{1, 3}", ":line-numbers=2 {1}"]) {
      assert.equal(opening(`${words} linear --size 90`), want);
      assert.throws(() => opening(`${words} eas-in`), new RegExp(`page:1:${words.length + 15}: "eas-in"`));
    }
    assert.match(opening(":a.css"), /language-shadowplot/);
  }
});
