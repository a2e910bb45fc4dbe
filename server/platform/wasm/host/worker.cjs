// The program `polyasm` as a web worker. editors/vscode/src/web/worker.ts has the messages' types.
/* global self */
"use strict";

const { EventLoop } = require("./event-loop.cjs");
const { Instance } = require("./instance.cjs");
const { MemoryFiles } = require("./memory-files.cjs");

const failedStatus = 2;
const standardOutput = 1;

const files = new MemoryFiles();
let loop;

function send(kind, bytes) {
  const copy = bytes.slice();
  self.postMessage({ kind, bytes: copy }, [copy.buffer]);
}

function exit(status) {
  self.postMessage({ kind: "exit", status });
  self.close();
}

/** A timer would wait for 4 ms. */
function makeDefer() {
  const { port1, port2 } = new MessageChannel();
  const actions = [];
  port1.onmessage = () => actions.shift()();
  return (action) => {
    actions.push(action);
    port2.postMessage(null);
  };
}

/** A subcommand reads `input`. A service gets its input by messages. */
function start({ wasm, words, input = new Uint8Array() }) {
  let unread = input;
  const instance = new Instance(new WebAssembly.Module(wasm), {
    ...files.system,
    isTerminal: () => false,
    readInput({ number: mostBytes }) {
      const piece = unread.subarray(0, mostBytes);
      unread = unread.subarray(piece.length);
      return piece;
    },
    write: ({ bytes, number }) => send(number === standardOutput ? "output" : "errors", bytes),
  });
  const status = instance.main(words);
  const { service } = instance;
  if (!service) return exit(status);
  loop = new EventLoop(service, {
    setReading() {},
    write(bytes) {
      send("output", bytes);
      return true;
    },
    defer: makeDefer(),
    processIsAlive: () => true,
    exit,
  });
}

self.onmessage = ({ data }) => {
  if (data.kind === "start") start(data);
  if (data.kind === "input") loop?.onInput(data.bytes);
  if (data.kind === "files") for (const [path, content] of data.files) files.set(path, content);
};

// After a trap, the instance cannot be trusted.
self.addEventListener("error", (event) => {
  event.preventDefault();
  send("errors", new TextEncoder().encode(`polyasm: ${event.message}\n`));
  exit(failedStatus);
});
