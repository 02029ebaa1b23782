import assert from "node:assert/strict";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import postcss from "postcss";
import plugin from "shadowplot/postcss";
import webpack from "webpack";

test("a single build fails on a broken file, also with the NODE_ENV that postcss-cli sets", (t) => {
  const { env } = process;
  process.env = { ...env, NODE_ENV: "development", CI: "" };
  t.after(() => Object.assign(process, { env }));
  writeFileSync("docs/broken.json", '{"easing": "ease-in", "password": hunter2}');
  const build = postcss([plugin()]).process('.a { --shadowplot: "broken.json" }', { from: "docs/b.css" });
  assert.throws(() => build.css, /broken.json:1:/);
});

test("webpack goes on watching a file that is broken, or gone", { timeout: 120_000 }, async (t) => {
  writeFileSync("docs/a.css", '.a { --shadowplot: "tokens.json --only enter" }');
  writeFileSync("main.js", 'import css from "./docs/a.css"; console.log(css);');
  const use = { loader: "postcss-loader", options: { postcssOptions: { plugins: [plugin()] } } };
  const rules = [{ test: /\.css$/, type: "asset/source", use }];
  const config = { mode: "none", entry: "./main.js", module: { rules }, output: { filename: "main.js" } };
  let built = "";
  const watching = webpack(config).watch({}, (error, stats) => {
    assert.ifError(error ?? stats.compilation.errors[0]);
    built = stats.toString("errors-warnings") + readFileSync("dist/main.js", "utf8");
  });
  t.after(() => watching.close(() => {}));
  const until = async (pattern) => {
    while (!pattern.test(built)) await setTimeout(50, null, { signal: t.signal });
    await setTimeout(300); // in which it starts to watch again
  };
  const token = (name, tenths) => JSON.stringify({ [name]: { $type: "cubicBezier", $value: [0, 0, tenths / 10, 1] } });

  await until(/box-shadow/);
  for (const [tenths, harm, message] of [
    [2, () => writeFileSync("docs/tokens.json", '{"enter": {"$value" 1'), /WARNING.*tokens.json:1:/s],
    [3, () => writeFileSync("docs/tokens.json", token("other", 1)), /WARNING.*name matches/s],
    [4, () => rmSync("docs/tokens.json"), /WARNING.*no such file/s],
  ]) {
    harm();
    await until(message);
    assert.doesNotMatch(readFileSync("dist/main.js", "utf8"), /tokens\.json/);
    writeFileSync("docs/tokens.json", token("enter", tenths));
    await until(new RegExp(`0, 0, 0.${tenths}, 1`));
    assert.doesNotMatch(built, /WARNING/);
  }
});
