// Plays each program of a folder with GSAP, and prints the motion of its `box`.
//
//   node run.mjs PACKAGE apart|together FOLDER
//
// Programs that run together share one GSAP, as the files of an application do.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

const [name, mode, folder] = process.argv.slice(2);
const require = createRequire(import.meta.url);

// load returns the exports of a GSAP that no program has changed.
function load() {
  for (const path of Object.keys(require.cache)) delete require.cache[path];
  if (name !== "gsap-2") return { ...require(`${name}/dist/gsap.js`), ...require(`${name}/dist/CustomEase.js`) };
  globalThis.GreenSockGlobals = {};
  require("gsap-2/umd/TweenMax.js");
  return globalThis.GreenSockGlobals;
}

function play(program, exports) {
  const box = { x: 0 };
  const code = program.replace(/import (\{.*?\}) from ".*?"/g, "const $1 = exports");
  const animation = new Function("exports", "box", `${code}\nreturn animation;`)(exports, box);
  const duration = animation.pause().duration() * 1000;
  const samples = [];
  for (let share = 0.0137; share < 1; share += 0.0311) {
    animation.progress(share);
    samples.push([share * duration, box.x / 1000]);
  }
  animation.kill();
  return { samples, duration };
}

const shared = load();
const motions = {};
for (const file of readdirSync(folder).sort()) {
  if (!file.endsWith(".js")) continue;
  try {
    motions[file] = play(readFileSync(join(folder, file), "utf8"), mode === "together" ? shared : load());
  } catch (error) {
    motions[file] = { error: String(error) };
  }
}
process.stdout.write(JSON.stringify(motions), () => process.exit());
