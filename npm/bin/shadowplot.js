#!/usr/bin/env node
// Runs the program for this platform, and ends as it ends.

const { spawn } = require("node:child_process");
const { constants } = require("node:os");
const { findProgram, startError } = require("../lib/program.js");

/** @param {unknown} error */
function fail(error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}

function run() {
  const child = spawn(findProgram(), process.argv.slice(2), { stdio: "inherit" });
  /** @type {NodeJS.Signals[]} */
  const signals = ["SIGINT", "SIGTERM", "SIGHUP"];
  for (const signal of signals) {
    // On Windows the console gives Ctrl-C to the program itself, and kill() would cut it short.
    process.on(signal, () => (process.platform === "win32" && signal === "SIGINT") || child.kill(signal));
  }
  child.on("error", (error) => fail(startError(error)));
  child.on("exit", (code, signal) => {
    process.exitCode = signal ? 128 + constants.signals[signal] : (code ?? 1);
    if (signal && signals.includes(signal)) {
      process.removeAllListeners(signal).kill(process.pid, signal);
    }
  });
}

try {
  run();
} catch (error) {
  fail(error);
}
