#!/usr/bin/env node
// The program `polyasm` for Node.js. It expects polyasm.wasm beside it.
"use strict";

const { readFileSync } = require("node:fs");
const { join } = require("node:path");

const { Instance } = require("./instance.cjs");
const { nodeFiles } = require("./node-files.cjs");
const { blockingStreams, serveOnStandardStreams } = require("./node-streams.cjs");

const failedStatus = 2;

process.on("uncaughtException", (error) => {
  // An exception of the C++ has been explained already.
  if (!(error instanceof WebAssembly.Exception)) console.error(`polyasm: ${error.message}`);
  process.exit(failedStatus);
});

const compiled = new WebAssembly.Module(readFileSync(join(__dirname, "polyasm.wasm")));
const instance = new Instance(compiled, { ...nodeFiles, ...blockingStreams }, process.env);
const status = instance.main(process.argv.slice(2));
const { service } = instance;
if (service) serveOnStandardStreams(service);
else process.exit(status);
