// The standard streams of Node.js: blocking for the subcommands, and by events for a service.
"use strict";

const { readSync, writeSync } = require("node:fs");

const { EventLoop } = require("./event-loop.cjs");

const isWindows = process.platform === "win32";
/** What a shell reports for a program that SIGPIPE has ended. Node.js ignores that signal. */
const brokenPipeStatus = 141;
/** Node.js reads no more than this at once. */
const fullReadBytes = 65536;
const standardOutput = 1;

/** The module takes a while to load, and the server does without it. */
const isTerminal = (number) => require("node:tty").isatty(number);

/** Waits if it must, even on a stream that is set not to block. */
function patiently(transfer) {
  for (let pauseMs = 0.1; ; pauseMs = Math.min(2 * pauseMs, 20)) {
    try {
      return transfer();
    } catch (error) {
      if (error.code !== "EAGAIN" && error.code !== "EINTR") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pauseMs);
    }
  }
}

function readInput({ number: mostBytes }) {
  const buffer = Buffer.allocUnsafe(Math.min(mostBytes, fullReadBytes));
  try {
    const bytes = buffer.subarray(
      0,
      patiently(() => readSync(0, buffer)),
    );
    // A Windows console ends each line in CR LF.
    return isWindows && isTerminal(0) ? bytes.filter((byte) => byte !== 0x0d) : bytes;
  } catch (error) {
    if (error.code === "EOF") return undefined;
    throw error;
  }
}

function write({ bytes, number }) {
  // Only the stream converts for a Windows console, whatever its code page.
  if (isWindows && isTerminal(number)) {
    (number === standardOutput ? process.stdout : process.stderr).write(bytes.slice());
    return;
  }
  try {
    for (let at = 0; at < bytes.length;) at += patiently(() => writeSync(number, bytes, at));
  } catch (error) {
    if (error.code === "EPIPE" && number === standardOutput) process.exit(brokenPipeStatus);
    throw error;
  }
}

/** This part of an instance's system serves standard_streams.cpp. */
const blockingStreams = { isTerminal: ({ number }) => isTerminal(number), readInput, write };

function processIsAlive(id) {
  try {
    return process.kill(id, 0);
  } catch (error) {
    return error.code !== "ESRCH";
  }
}

/** Returns at once. The process exits when the service is done. */
function serveOnStandardStreams(service) {
  const { stdin, stdout } = process;
  let awaited;
  const loop = new EventLoop(service, {
    setReading(wanted) {
      if (wanted === stdin.isPaused()) stdin[wanted ? "resume" : "pause"]();
    },
    write(bytes) {
      stdout.write(bytes, (error) => {
        if (!error && awaited === bytes) loop.onWritten();
      });
      awaited = stdout.writableLength > 0 ? bytes : undefined;
      return !awaited;
    },
    defer: setImmediate,
    processIsAlive,
    exit: (status) => process.exit(status),
  });
  stdin.on("data", (bytes) => loop.onInput(bytes, bytes.length === fullReadBytes));
  for (const event of ["end", "error"]) stdin.on(event, () => loop.onEndOfInput());
  stdout.on("error", () => loop.stop("the output was closed"));
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => loop.stop("a signal came"));
}

module.exports = { blockingStreams, serveOnStandardStreams };
