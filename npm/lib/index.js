const { execFile } = require("node:child_process");
const { existsSync } = require("node:fs");
const { findProgram, startError, toFlags } = require("./program.js");

/** @import * as api from "../types/index.js" */

/**
 * Runs a command, and returns what it prints.
 * @param {string[]} command
 * @param {api.Inputs} inputs
 * @param {api.RunOptions} options
 * @returns {Promise<string>}
 */
function run(command, inputs, { cwd, onWarning = console.warn, ...flags }) {
  return new Promise((resolve, reject) => {
    if ("watch" in flags && flags.watch) throw new Error("shadowplot: with watch a call would never return");
    if (cwd && !existsSync(cwd)) throw new Error(`shadowplot: cwd ${cwd} does not exist`);
    const args = [...command, ...toFlags(flags), "--", ...[inputs].flat().map(String)];
    const child = execFile(findProgram(), args, { cwd, maxBuffer: Infinity }, (error, stdout, stderr) => {
      if (typeof error?.code === "string") return reject(startError(error));
      const lines = stderr.split("\n").filter(Boolean);
      const failure = error && Object.assign(new Error(lines.pop() ?? error.message), { exitCode: error.code });
      try {
        for (const line of lines) onWarning(line);
      } catch (thrown) {
        return reject(thrown);
      }
      return failure ? reject(failure) : resolve(stdout);
    });
    child.stdin?.end();
  });
}

/** @type {typeof api.plot} */
function plot(inputs, options) {
  return run([], inputs, options ?? {});
}

/**
 * @overload
 * @param {api.Inputs | undefined} inputs
 * @param {api.ListOptions & api.RunOptions & { format: "json" }} options
 * @returns {Promise<api.Listing>}
 */
/**
 * @overload
 * @param {api.Inputs} [inputs]
 * @param {api.ListOptions & api.RunOptions} [options]
 * @returns {Promise<api.Row[]>}
 */
/**
 * @param {api.Inputs} inputs
 * @param {api.RunOptions & { format?: string }} options
 * @returns {Promise<api.Listing | api.Row[]>}
 */
async function list(inputs = [], options = {}) {
  const text = await run(["list"], inputs, options ?? {});
  if (options?.format === "json") return JSON.parse(text);
  const lines = text.split("\n").filter(Boolean);
  return lines.map((line) => {
    const [name, value, source] = line.split("\t");
    return { name, value, source };
  });
}

module.exports = { plot, list };
