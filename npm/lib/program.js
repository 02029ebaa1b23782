// Finds the program, and spells options as its flags.

const { dirname, join } = require("node:path");
const { version } = require("../package.json");

/**
 * Returns the path of the program, which the package for this platform holds.
 * @returns {string}
 */
function findProgram() {
  if (process.env.SHADOWPLOT_BINARY) return process.env.SHADOWPLOT_BINARY;
  const platform = `${process.platform}-${process.arch}`;
  const name = `@shadowplot/${platform}`;
  const install = `npm install --save-optional path/to/shadowplot-${platform}-${version}.tgz`;
  let manifest;
  try {
    manifest = require.resolve(`${name}/package.json`);
  } catch {
    throw new Error(
      `shadowplot: the package ${name}, which holds the program, is not installed; run ${install}, ` +
        "without --omit=optional, or set SHADOWPLOT_BINARY to a program that you have built",
    );
  }
  const found = require(manifest).version;
  if (found !== version) {
    throw new Error(`shadowplot: this is version ${version}, but ${name} is ${found}; run ${install}`);
  }
  return join(dirname(manifest), process.platform === "win32" ? "shadowplot.exe" : "shadowplot");
}

/**
 * Words the failure to start the program.
 * @param {Error} cause
 * @returns {Error}
 */
function startError(cause) {
  const fix = process.env.SHADOWPLOT_BINARY ? "check SHADOWPLOT_BINARY" : "install the packages again";
  return new Error(`shadowplot: cannot run the program (${cause.message}); ${fix}`, { cause });
}

/**
 * Spells { dotSize: 3, only: ["a", "b"] } as --dot-size=3 --only=a --only=b.
 * The program checks the names and the values.
 * @param {object} options
 * @returns {string[]}
 */
function toFlags(options) {
  return Object.entries(options).flatMap(([key, values]) => {
    const flag = `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    return [values]
      .flat()
      .filter((value) => value !== undefined && value !== null && value !== false)
      .map((value) => (value === true ? flag : `${flag}=${value}`));
  });
}

module.exports = { findProgram, startError, toFlags };
