// Plays each program of a folder with react-spring, a millisecond at a time.
// A program hands its animated value to watch(), and may export a component.
//
// Usage: node run.mjs MAJOR FOLDER

import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { transform } from "sucrase";

const [major, folder] = process.argv.slice(2);
const require = createRequire(import.meta.url);

let now = 1000;
let frames = [];
globalThis.window = { requestAnimationFrame: (frame) => frames.push(frame), cancelAnimationFrame() {} };
globalThis.IS_REACT_ACT_ENVIRONMENT = true;
performance.now = () => now;
Date.now = () => now;
console.error = () => {}; // React's, about updates outside act()

const React = require("react");
const renderer = require("react-test-renderer");

// Since version 9, the first frame counts as a sixtieth of a second.
const firstFrame = major === "8" ? 1 : 1000 / 60;

function load(name, watch) {
  const { code } = transform(readFileSync(join(folder, name), "utf8"), { transforms: ["jsx", "imports"] });
  const find = (module) =>
    module.startsWith("./")
      ? load(module, (value) => value.stop())
      : require(module.replace(/^(@react-spring\/web|react-spring)/, `react-spring-${major}`));
  const exports = {};
  new Function("exports", "require", "React", "watch", code)(exports, find, React, watch);
  return exports;
}

function tick() {
  now++;
  const due = frames;
  frames = [];
  for (const frame of due) frame(now);
}

async function play(name) {
  let value;
  const program = load(name, (watched) => {
    value = watched;
    return null;
  });
  let root;
  if (program.default) {
    renderer.act(() => {
      root = renderer.create(React.createElement(program.default));
    });
  }
  await new Promise(setImmediate);
  const samples = [];
  let duration = 0;
  const isMoving = () => (major === "8" ? !value.done : value.isAnimating);
  try {
    for (let frame = 0; frame < 20000 && isMoving(); frame++) {
      tick();
      duration = firstFrame + frame;
      if (frame % 7 === 0) samples.push([duration, major === "8" ? value.getValue() : value.get()]);
    }
  } finally {
    value.stop?.();
    renderer.act(() => root?.unmount());
    for (let i = 0; i < 100 && frames.length > 0; i++) tick();
  }
  return samples.length > 1 ? { samples, duration: Math.floor(duration) } : { error: "nothing moves" };
}

const motions = {};
for (const name of readdirSync(folder).filter((file) => file.endsWith(".jsx"))) {
  motions[name] = await play(name).catch((error) => ({ error: String(error) }));
}
console.log(JSON.stringify(motions));
