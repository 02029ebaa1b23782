// Plays the one directive of each component in a folder: node run.mjs PACKAGE FOLDER
// It calls the directive's function as Svelte does, and samples the transition that it returns.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const [name, folder] = process.argv.slice(2);
globalThis.getComputedStyle = () => new Proxy({ transform: "none" }, { get: (style, key) => style[key] ?? "1" });
const library = { ...(await import(`${name}/easing`)), ...(await import(`${name}/transition`)) };

function play(source) {
  const [, script, directive, options] = source.match(/<script>(.*)<\/script>\s*<p \w+:(\w+)=\{(.*)\}>/s);
  const code = `${script.replace(/^import.*/gm, "")}; return ${directive}({}, ${options})`;
  const { duration, easing = library.linear } = new Function(...Object.keys(library), code)(...Object.values(library));
  const samples = [];
  for (let share = 0.0137; share < 1; share += 0.031) {
    samples.push([share * duration, easing(share)]);
  }
  return { samples, duration };
}

const motions = {};
for (const file of readdirSync(folder).filter((file) => file.endsWith(".svelte"))) {
  try {
    motions[file] = play(readFileSync(join(folder, file), "utf8"));
  } catch (error) {
    motions[file] = { error: String(error) };
  }
}
process.stdout.write(JSON.stringify(motions));
