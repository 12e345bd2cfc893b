#!/usr/bin/env node
// Runs the mdtype binary that npm installed for this platform, as if it had been called itself.
"use strict";

const { spawn } = require("node:child_process");
const { readFileSync } = require("node:fs");
const { constants } = require("node:os");
const { join } = require("node:path");

const SCOPE = "@mdtype/";
const onWindows = process.platform === "win32";

/**
 * @param {string} message
 * @returns {never}
 */
function fail(message) {
  console.error(`mdtype: ${message}`);
  process.exit(1);
}

/** @returns {string} the path of the binary */
function findBinary() {
  /** @type {{version: string, optionalDependencies: Record<string, string>}} */
  const own = JSON.parse(readFileSync(join(__dirname, "..", "package.json"), "utf8"));
  const platform = `${process.platform}-${process.arch}`;
  const platforms = Object.keys(own.optionalDependencies).map((name) => name.slice(SCOPE.length));
  if (!platforms.includes(platform)) {
    fail(`there is no binary for ${platform}, only for ${platforms.join(", ")}. Build mdtype from its source with Go.`);
  }
  try {
    return require.resolve(`${SCOPE}${platform}/bin/mdtype${onWindows ? ".exe" : ""}`);
  } catch {
    fail(`the package ${SCOPE}${platform} ${own.version}, which holds the binary, is not installed. ` +
      "Install it beside mdtype, without --omit=optional. A node_modules folder from another platform lacks it.");
  }
}

const binary = findBinary();

// These come before the child starts, so that no signal can end the launcher and leave the child running.
// Windows sends Ctrl-C to the child as well, and kill() there would give it no time to clean up.
/** @type {NodeJS.Signals[]} */
const signals = onWindows ? ["SIGINT", "SIGBREAK"] : ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"];
for (const signal of signals) process.on(signal, () => onWindows || child.kill(signal));

const child = spawn(binary, process.argv.slice(2), { stdio: "inherit" });
child.on("error", (error) => fail(`cannot run ${binary}: ${error.message}`));
child.on("exit", (status, signal) => {
  if (!signal) process.exit(status);
  process.exitCode = 128 + constants.signals[signal]; // for a signal that Node ignores
  process.removeAllListeners(signal);
  process.kill(process.pid, signal);
});
