// Finds the program, and spells options as its flags.

const { accessSync, chmodSync, constants, existsSync } = require("node:fs");
const { join } = require("node:path");

/**
 * Returns the path of this platform's program. "preferUnplugged" in package.json has Yarn
 * keep it on disk, and not in a zip file, where it could not run.
 * @returns {string}
 */
function findProgram() {
  if (process.env.SHADOWPLOT_BINARY) return process.env.SHADOWPLOT_BINARY;
  const platform = `${process.platform}-${process.arch}`;
  const name = process.platform === "win32" ? "shadowplot.exe" : "shadowplot";
  const program = join(__dirname, "..", "programs", platform, name);
  if (!existsSync(program)) {
    throw new Error(
      `shadowplot: this package has no program for ${platform}; build the package without -host, ` +
        "or set SHADOWPLOT_BINARY to a program that you have built",
    );
  }
  if (!isExecutable(program)) makeExecutable(program);
  return program;
}

/**
 * @param {string} program
 * @returns {boolean}
 */
function isExecutable(program) {
  try {
    accessSync(program, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/**
 * Gives back the execute bit, which a package manager may drop as it unpacks.
 * @param {string} program
 */
function makeExecutable(program) {
  try {
    chmodSync(program, 0o755);
  } catch (cause) {
    throw new Error(`shadowplot: the program is not executable; as its owner, run chmod +x "${program}"`, { cause });
  }
}

/**
 * Words the failure to start the program.
 * @param {Error} cause
 * @returns {Error}
 */
function startError(cause) {
  const fix = process.env.SHADOWPLOT_BINARY ? "check SHADOWPLOT_BINARY" : "install the package again";
  return new Error(`shadowplot: cannot run the program (${cause.message}); ${fix}`, { cause });
}

/**
 * Spells { dotSize: 3, only: ["a", "b"] } as --dot-size=3 --only=a --only=b.
 * The program checks the names and the values.
 * @param {object | null | undefined} options
 * @returns {string[]}
 */
function toFlags(options) {
  return Object.entries(options ?? {}).flatMap(([key, values]) => {
    const flag = `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    return [values]
      .flat()
      .filter((value) => value !== undefined && value !== null && value !== false)
      .map((value) => (value === true ? flag : `${flag}=${value}`));
  });
}

module.exports = { findProgram, startError, toFlags };
