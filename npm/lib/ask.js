// Asks the program for all the plots of a page or a stylesheet at once.
// internal/app/adapter is the other end.

const { spawnSync } = require("node:child_process");
const { dirname, resolve } = require("node:path");
const { findProgram, startError, toFlags } = require("./program.js");

/**
 * @typedef {{ text: string, file: string | undefined, selector?: string, alone?: boolean }} Request
 *   A plot that is alone shares no rules with the others.
 * @typedef {{ text: string, line: number, rest: string }} Message
 *   Its word starts `rest`, which ends that line of the request's text, counted from 0.
 * @typedef {{ text: string, warnings: Message[], error?: Message, needs?: string[] }} Plot
 *   After an error, `needs` has the paths where a change may mend it.
 * @typedef {{ plots: Plot[], files: string[], folders: string[] }} Answer
 */

/**
 * The call blocks, since markdown-it cannot wait and the other hosts need not.
 * @param {"css" | "snippet"} format
 * @param {Request[]} requests
 * @param {object | null | undefined} options flags for every plot
 * @returns {Answer}
 */
function ask(format, requests, options) {
  const plots = requests.map(({ file, ...rest }) => ({ ...rest, dir: resolve(file ? dirname(file) : ".") }));
  const input = JSON.stringify({ format, flags: toFlags(options), plots });
  const run = spawnSync(findProgram(), ["__adapter"], { input, encoding: "utf8", maxBuffer: Infinity });
  if (run.status === 0) return JSON.parse(run.stdout);
  throw run.stderr ? new Error(run.stderr.trim()) : startError(run.error ?? new Error(`ended by ${run.signal}`));
}

/**
 * Returns the place of a message in a page, counted from 1.
 * @param {Message} message
 * @param {string} page
 * @param {number} firstLine where the request's text begins
 * @returns {{ line: number, column: number }}
 */
function locate(message, page, firstLine) {
  const line = firstLine + message.line;
  const text = page.split("\n")[line - 1] ?? "";
  return { line, column: Math.max(0, message.rest ? text.lastIndexOf(message.rest) : text.search(/\S/)) + 1 };
}

module.exports = { ask, locate };
