// Plays each program of a folder in Chromium.
//
// Usage: node run.mjs FOLDER

import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";

const folder = process.argv[2];
const loaders = readdirSync(folder)
  .filter((name) => name.endsWith(".js"))
  .map((name) => `"${name}": () => import(${JSON.stringify(join(folder, name))})`);

const scratch = mkdtempSync(join(tmpdir(), "shadowplot-"));
try {
  buildSync({
    stdin: { contents: `import { playAll } from "./page.mjs"; playAll({ ${loaders} });`, resolveDir: process.cwd() },
    bundle: true,
    nodePaths: [join(process.cwd(), "node_modules")],
    outfile: join(scratch, "all.js"),
    logLevel: "error",
  });
  const page = join(scratch, "index.html");
  writeFileSync(page, '<!doctype html><meta charset="utf-8"><body><script src="all.js"></script>');
  const flags = [
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    `--user-data-dir=${join(scratch, "profile")}`,
    ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []), // root cannot have one
  ];
  const isInstalled = (name) => !spawnSync(name, ["--version"]).error;
  const chromium =
    process.env.SHADOWPLOT_CHROMIUM || ["chromium", "chromium-browser", "google-chrome"].find(isInstalled);
  if (!chromium) throw new Error("no Chromium: install it, or set SHADOWPLOT_CHROMIUM to its path");
  const html = execFileSync(chromium, [...flags, "--dump-dom", pathToFileURL(page).href], {
    encoding: "utf8",
    maxBuffer: 1 << 26,
    stdio: "pipe",
    timeout: 120_000,
  });
  console.log(decodeURIComponent(html.match(/<body>([^<]*)/)[1].trim()));
} finally {
  rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
}
