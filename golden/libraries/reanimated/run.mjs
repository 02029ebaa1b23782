// Usage: node run.mjs PACKAGE FOLDER
// Plays each program of a folder with one of the installed versions of Reanimated,
// and with React Native's Animated as react-native-web carries it.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

const [version, folder] = process.argv.slice(2);
const here = import.meta.dirname;
const source = join(here, "node_modules", version, "src", version === "reanimated2" ? "reanimated2" : "");
const vendor = "react-native-web/dist/vendor/react-native/Animated";
const FRAME = 8;
const DISTANCE = 1000; // far, so that a spring's thresholds do not end it early

const modules = {
  "react-native-reanimated": [
    "Easing",
    "animation",
    "layoutReanimation/defaultAnimations/Fade",
    "layoutReanimation/defaultAnimations/Zoom",
  ]
    .map((file) => `export * from ${JSON.stringify(join(source, file))};`)
    .join("\n"),
  "react-native": `
    import Spring from "${vendor}/animations/SpringAnimation";
    import Timing from "${vendor}/animations/TimingAnimation";
    export { default as Easing } from "${vendor}/Easing";
    export const Animated = { timing: (_, config) => new Timing(config), spring: (_, config) => new Spring(config) };`,
  // What needs a device does nothing, but an animation is made at once, as on the UI thread.
  device: `module.exports = Object.create(new Proxy({}, {
    get: (_, name) => ({ defineAnimation: (_, make) => make(), logger: { warn() {} } })[name] ?? (() => {}),
  }));`,
};
const isArithmetic = /(easing|bezier|timing|spring\w*|animation|fade|zoom|builder|invariant)(\.js|\/index(\.js)?)?$/i;

const names = readdirSync(folder).filter((name) => name !== "package.json");
const imports = names.map((name, i) => `import { play as p${i} } from ${JSON.stringify(join(folder, name))};`);
const bundle = await build({
  stdin: { contents: `${imports.join("\n")} export default [${names.map((_, i) => `p${i}`)}];`, resolveDir: here },
  bundle: true,
  write: false,
  format: "esm",
  logLevel: "error",
  define: { __DEV__: "false", _WORKLET: "true", global: "globalThis" },
  plugins: [
    {
      name: "device",
      setup(plugin) {
        plugin.onResolve({ filter: /.*/ }, ({ path, importer }) => {
          if (!importer.includes("node_modules")) return path in modules ? { path, namespace: "made" } : undefined;
          const isReal = isArithmetic.test(path) && !/Keyframe|styleAnimation|reanimated1/.test(path);
          return isReal || /^@babel|[fF]ade|[uU]tils$/.test(path) ? undefined : { path: "device", namespace: "made" };
        });
        plugin.onLoad({ filter: /.*/, namespace: "made" }, ({ path }) => ({
          contents: modules[path],
          resolveDir: here,
        }));
      },
    },
  ],
});
const programs = await import(
  `data:text/javascript;base64,${Buffer.from(bundle.outputFiles[0].text).toString("base64")}`
);

const START = 1000;
let now = START;
Date.now = () => now;
globalThis.requestAnimationFrame = () => 0;

// Each of these starts an animation, and returns a function that gives the
// position at the present time, or undefined at the end.
function startReanimated(animation) {
  animation.toValue = DISTANCE;
  animation.onStart(animation, 0, now, undefined);
  return () => (animation.onFrame(animation, now) ? undefined : animation.current);
}

function startAnimated(animation) {
  let position;
  let ended = false;
  const update = (value) => {
    position = value;
  };
  animation.start(0, update, () => {
    ended = true;
  });
  return () => {
    animation.onUpdate();
    return ended ? undefined : position;
  };
}

function record(play) {
  now = START;
  let animation = play(DISTANCE);
  if (animation.build) {
    const { opacity, transform } = animation.build()({}).animations;
    animation = opacity ?? transform[0].scale;
  }
  const next = animation.onFrame ? startReanimated(animation) : startAnimated(animation);
  const Samples = [];
  for (now++; now < START + 60000; now++) {
    const position = next();
    if (position === undefined) break;
    if (Number.isNaN(position)) throw new Error("the position is NaN");
    if (now % FRAME === 0) Samples.push([now - START, position / DISTANCE]);
  }
  const isSpring = "velocity" in animation || "_stiffness" in animation;
  return { Samples, Duration: isSpring ? 0 : now - START };
}

const motions = {};
programs.default.forEach((play, i) => {
  try {
    motions[names[i]] = record(play);
  } catch (error) {
    motions[names[i]] = { Error: String(error) };
  }
});
console.log(JSON.stringify(motions));
