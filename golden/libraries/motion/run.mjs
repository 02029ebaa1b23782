// Plays each program of a folder with one version of Motion, on a fake clock.
// usage: node run.mjs PACKAGE FOLDER
//
// A program's default export is a component. It hands the value that it moves
// from 0 to 1000 to its prop watch().
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { JSDOM } from "jsdom";
import { transform } from "sucrase";

const [installed, folder] = process.argv.slice(2);
const require = createRequire(import.meta.url);
const frameLength = 10;
const longest = 3000;
// Before version 10 an animation adds up the lengths of frames, and none may be empty.
const addsUpFrames = /^framer-motion-\d$/.test(installed);

let now = 1000;
let requests = [];
let failure;

const { window } = new JSDOM("<body></body>");
for (const name of ["document", "Element", "HTMLElement", "SVGElement", "EventTarget", "NodeList"]) {
  globalThis[name] = window[name];
}
globalThis.window = window;
globalThis.navigator ??= window.navigator;
globalThis.getComputedStyle = window.getComputedStyle;
globalThis.requestAnimationFrame = (callback) => requests.push(callback);
globalThis.cancelAnimationFrame = () => {};
window.requestAnimationFrame = globalThis.requestAnimationFrame;
performance.now = () => now;
console.error = console.warn = () => {};
window.addEventListener("error", (event) => event.preventDefault());
process.on("unhandledRejection", (error) => {
  failure = error;
});

const React = require("react");
const { flushSync } = require("react-dom");
const { createRoot } = require("react-dom/client");

async function frame(length) {
  await new Promise(setImmediate);
  now += length;
  for (const callback of requests.splice(0)) callback(now);
  await new Promise(setImmediate);
}

// reload starts afresh, since an error may leave the library's frame loop stuck.
async function reload() {
  for (const file of Object.keys(require.cache)) {
    if (/node_modules.(@?(framer-|pop)?motion|framesync)/.test(file)) delete require.cache[file];
  }
  requests = [];
  if (addsUpFrames) {
    // An idle loop would take its next frame to be 1/60 s.
    require(installed).animate(0, 1, { duration: 1e6 });
    await frame(frameLength);
  }
}

function load(file) {
  const { code } = transform(readFileSync(file, "utf8"), { transforms: ["jsx", "imports"], production: true });
  const resolve = (name) => require(name.replace(/^(framer-)?motion/, installed));
  const exports = {};
  new Function("require", "exports", "React", code)(resolve, exports, React);
  return exports.default;
}

async function play(file) {
  let watched;
  const watch = (value) => {
    watched = value;
    return value;
  };
  const root = createRoot(document.createElement("div"));
  flushSync(() => root.render(React.createElement(load(file), { watch })));
  if (!addsUpFrames) await frame(0);
  const samples = [];
  const saysWhenItEnds = watched.isAnimating();
  const isMoving = () => (saysWhenItEnds ? watched.isAnimating() : watched.get() !== 1000); // as with useSpring()
  let time = 0;
  do {
    await frame(frameLength);
    time += frameLength;
    samples.push([time, watched.get() / 1000]);
  } while (time < longest && isMoving());
  samples.pop(); // some versions stop short of the last of steps()
  root.unmount();
  if (failure) throw failure;
  return { Samples: samples, Duration: time };
}

const motions = {};
await reload();
for (const name of readdirSync(folder).filter((name) => name.endsWith(".jsx"))) {
  try {
    motions[name] = await play(join(folder, name));
  } catch (error) {
    motions[name] = { Error: String(error) };
    failure = undefined;
    await reload();
  }
}
process.stdout.write(JSON.stringify(motions), () => process.exit());
