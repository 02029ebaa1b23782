// Plays each program of a folder with a version of anime.js: node run.mjs PACKAGE FOLDER
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const [name, folder] = process.argv.slice(2);
Object.assign(globalThis, { NodeList: class {}, HTMLCollection: class {}, SVGElement: class {} });
console.warn = () => {};
const library = await import(name);
if (name === "anime3") Object.assign(globalThis, { window: { Promise }, document: {}, requestAnimationFrame() {} });

function play(source) {
  const box = { v: 0 };
  const run = new Function("anime", "box", source.replace(/^import.*/, "").replace("export default", "return"));
  const animation = run(library.default ?? library, box);
  animation.pause();
  const samples = [];
  for (let share = 0.0137; share < 1; share += 0.031) {
    const time = share * Math.min(animation.duration, 1500);
    animation.seek(time);
    samples.push([time, box.v / 1000]);
  }
  return { samples, duration: animation.duration };
}

const motions = {};
for (const file of readdirSync(folder).filter((file) => file.endsWith(".js"))) {
  try {
    motions[file] = play(readFileSync(join(folder, file), "utf8"));
  } catch (error) {
    motions[file] = { error: String(error) };
  }
}
process.stdout.write(JSON.stringify(motions), () => process.exit());
