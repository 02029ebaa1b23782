// Gives MUI's default theme to the style of each program in a folder: node run.mjs FOLDER
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createTheme } from "@mui/material/styles";

const folder = process.argv[2];

function play(transition) {
  const [, time, unit] = transition.match(/([\d.]+)(m?s)/);
  const duration = unit === "s" ? 1000 * time : Number(time);
  const [x1, y1, x2, y2] = transition.match(/cubic-bezier\((.*?)\)/)[1].split(",");
  const at = (t, first, second) => 3 * t * (1 - t) * ((1 - t) * first + t * second) + t ** 3;
  const samples = [0.1, 0.3, 0.5, 0.7, 0.9].map((t) => [duration * at(t, x1, x2), at(t, y1, y2)]);
  return { samples, duration };
}

const motions = {};
for (const file of readdirSync(folder).filter((file) => file.endsWith(".js"))) {
  const { styles } = await import(pathToFileURL(join(folder, file)));
  motions[file] = play(styles(createTheme()).transition);
}
process.stdout.write(JSON.stringify(motions));
