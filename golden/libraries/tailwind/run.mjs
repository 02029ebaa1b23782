// Builds each project of a folder with its framework, and prints what Chromium plays for
// each element of its index.html: { project: [[{ easing, duration }]] }.
//
// Usage: node run.mjs FOLDER

import { execFileSync, spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { createGenerator } from "@unocss/core";
import postcss from "postcss";
import { compile } from "tailwindcss";
import tailwind3 from "tailwindcss-3";

const require = createRequire(import.meta.url);
const read = (...path) => readFileSync(join(...path), "utf8");
const load = async (...path) => (await import(pathToFileURL(resolve(...path)))).default;

const stylesheets = {
  tailwindcss: require.resolve("tailwindcss/index.css"),
  "tw-animate-css": join(import.meta.dirname, "node_modules/tw-animate-css/dist/tw-animate.css"),
};

const builders = {
  async tailwind3(project, classes) {
    const config = { ...(await load(project, "tailwind.config.js")), content: [{ raw: classes.join(" ") }] };
    return (await postcss(tailwind3(config)).process("@tailwind utilities;", { from: undefined })).css;
  },
  async tailwind4(project, classes) {
    const compiler = await compile(read(project, "app.css"), {
      base: project,
      async loadStylesheet(id, base) {
        const path = stylesheets[id] ?? join(base, id);
        return { path, base: dirname(path), content: read(path) };
      },
      loadModule: async (id, base) => ({
        path: id,
        base,
        module: id.startsWith(".") ? await load(base, id) : require(id),
      }),
    });
    return compiler.build(classes);
  },
  async uno(project, classes) {
    const generator = await createGenerator(await load(project, "uno.config.js"));
    return (await generator.generate(classes)).css;
  },
};

// This runs in each project's frame.
function measure() {
  const play = (element) => {
    const style = getComputedStyle(element);
    const played = [];
    const duration = parseFloat(style.transitionDuration) * 1000;
    if (style.transitionProperty !== "none" && duration > 0) {
      played.push({ easing: style.transitionTimingFunction, duration });
    }
    for (const { effect } of element.getAnimations()) {
      const eased = effect.getKeyframes().filter((frame) => frame.offset < 1);
      played.push(...eased.map(({ easing }) => ({ easing, duration: effect.getTiming().duration })));
    }
    return played.filter(({ duration }) => duration > 0);
  };
  return [...document.querySelectorAll("p")].map(play);
}

// Animations that have ended, or lack keyframes, would not be there to ask.
const fixture = "p { animation-play-state: paused !important } @keyframes own { to { opacity: 0 } }";

const folder = process.argv[2];
const pages = {};
for (const name of readdirSync(folder).filter((name) => name.includes("-"))) {
  const project = join(folder, name);
  const html = read(project, "index.html");
  const classes = [...html.matchAll(/class="([^"]*)"/g)].flatMap((match) => match[1].split(" "));
  const css = await builders[name.split("-")[0]](project, classes);
  pages[name] = `<style>${css}</style><style>${fixture}</style>${html}`;
}

const page = join(folder, "all.html");
writeFileSync(
  page,
  `<!doctype html><body><script>
  const results = {};
  for (const [name, html] of Object.entries(${JSON.stringify(pages)})) {
    const frame = document.body.appendChild(document.createElement("iframe"));
    frame.width = 2000; // every breakpoint applies
    frame.contentDocument.body.innerHTML = html;
    results[name] = frame.contentWindow.eval(${JSON.stringify(`(${measure})()`)});
  }
  document.body.textContent = JSON.stringify(results);
  </script>`,
);

const flags = [
  "--headless",
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  `--user-data-dir=${join(folder, "profile")}`,
  ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []), // root cannot have one
];
const isInstalled = (name) => !spawnSync(name, ["--version"]).error;
const chromium = process.env.SHADOWPLOT_CHROMIUM || ["chromium", "chromium-browser", "google-chrome"].find(isInstalled);
if (!chromium) throw new Error("no Chromium: install it, or set SHADOWPLOT_CHROMIUM to its path");
const options = { encoding: "utf8", maxBuffer: 1 << 26, stdio: "pipe", timeout: 120_000 };
const dom = execFileSync(chromium, [...flags, "--dump-dom", pathToFileURL(page).href], options);
console.log(dom.match(/<body>([^<]*)/)[1]);
