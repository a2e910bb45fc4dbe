// Launching, bad requests, and the end of the process.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { join } from "node:path";

import { program, programArguments, session } from "./client.js";
import { countdown, endless } from "./programs.js";

const polyasm = (...words) =>
  execFileSync(program, [...programArguments, ...words], { encoding: "utf8", input: "" });

const examples = join(import.meta.dirname, "../../examples/whitespace");

for (const name of readdirSync(examples).filter((each) => /^\w+\.\w+$/.test(each))) {
  session(`${name} steps to and fro, and prints what it prints when run`, async (client) => {
    const path = join(examples, name);
    await client.initializeRequest();
    await client.launchRequest({ program: path, stopOnEntry: true, input: "" });
    const [, first] = await client.begin();
    for (const command of ["stepIn", "stepIn", "stepBack"]) await client.move(command);
    assert.deepEqual(await client.move("stepBack"), ["step", first]);
    assert.deepEqual(await client.move("continue"), ["exit", 0]);
    assert.equal(client.printed, polyasm("run", path));
  });
}

session("a .ws file is debugged by instruction", async (client) => {
  client.write("source.wsa", countdown);
  client.write("a.ws", `${polyasm("assemble", client.path("source.wsa")).slice(0, -3)}\t\n\n`);
  await client.initializeRequest();
  await client.launchRequest({ program: client.path("a.ws"), stopOnEntry: true });
  await client.begin();
  await client.move("next");
  assert.deepEqual(await client.stack(), ["3"]);
  assert.equal((await client.move("continue"))[0], "exception");
  assert.equal(client.printed, "321");
  await client.move("stepBack");
  assert.deepEqual(await client.stack(), ["0", "0"]);
});

session("an empty program ends at once", async (client) => {
  await client.load("; nothing\n");
  assert.deepEqual(await client.begin(), ["exit", 0]);
});

session("options choose the branches", async (client) => {
  await client.load("ifoption loud\npush 1\nprinti\nendoption\nend\n", { options: ["loud"] });
  await client.begin();
  assert.equal(client.printed, "1");
});

session("without debugging, nothing stops the program", async (client) => {
  await client.load("push 1\nprinti\ndrop\n", { noDebug: true, stopOnEntry: true });
  await client.breakAt([2]);
  assert.deepEqual([await client.begin(), client.printed], [["exit", 3], "1"]);
});

session("a bad launch is refused with its reason, and another may follow", async (client) => {
  client.write("bad.wsa", "push 1\n  frobnicate\nfiddle\n");
  client.write("includer.wsa", 'include "bad.wsa"\nend\n');
  client.write("other.a36", "nop\n");
  client.write("set/.polyasm.toml", "version = [\n");
  client.write("set/a.wsa", countdown);
  client.write("main.wsa", countdown);
  await client.initializeRequest();
  for (const [name, more, reason] of [
    ["bad.wsa", {}, /bad\.wsa:2:3: "frobnicate" is not a known mnemonic[^\n]*$/],
    ["includer.wsa", {}, /bad\.wsa:2:3: /],
    ["missing.wsa", {}, /cannot read/],
    ["other.a36", {}, /not Whitespace assembly/],
    ["set/a.wsa", {}, /\.polyasm\.toml:\d/],
    ["main.wsa", { program: undefined }, /"program" must be given/],
    ["main.wsa", { flavour: "mint" }, /unknown flavour/],
    ["main.wsa", { eof: "never" }, /eof must be/],
    ["main.wsa", { input: 5 }, /"input" must be a string/],
    ["main.wsa", { inputFile: client.path("missing") }, /cannot read/],
    ["main.wsa", { input: "", inputFile: "a" }, /not both/],
  ]) {
    await assert.rejects(client.launchRequest({ program: client.path(name), ...more }), reason);
  }
  await client.launchRequest({ program: client.path("main.wsa") });
  assert.deepEqual(await client.begin(), ["exit", 0]);
});

session("a bad request gets an error, and the adapter carries on", async (client) => {
  await assert.rejects(client.threadsRequest(), /must come first/);
  await client.load(countdown, { stopOnEntry: true });
  for (const command of ["continue", "pause", "stepBack", "stackTrace"]) {
    await assert.rejects(client.send(command, { threadId: 1 }), /not started/);
  }
  await client.begin();
  const source = { path: client.path("main.wsa") };
  for (const [command, values] of [
    ["teleport", {}],
    ["attach", {}],
    ["initialize", {}],
    ["launch", { program: source.path }],
    ["setBreakpoints", {}],
    ["setBreakpoints", { source, breakpoints: [7] }],
    ["setBreakpoints", { source, breakpoints: [{ line: "7" }] }],
    ["stackTrace", { startFrame: -1 }],
    ["stackTrace", ["threadId"]],
    ["scopes", { frameId: 99 }],
    ["variables", { variablesReference: 99 }],
    ["variables", { variablesReference: 1e300 }],
    ["evaluate", { expression: "9".repeat(100_000) }],
    ["disassemble", { memoryReference: "here", instructionCount: 1 }],
    ["disassemble", { memoryReference: "0x0", instructionCount: 4e9 }],
  ]) {
    await assert.rejects(client.send(command, values), Error, command);
  }

  // A message without a number is answered as number 0.
  const framed = (body) => `Content-Length: ${body.length}\r\n\r\n${body}`;
  for (const bytes of [framed("{"), framed("[]"), framed("{}"), "Content-Length: x\r\n\r\n"]) {
    const response = new Promise((resolve) => client.pendingRequests.set(0, resolve));
    client.process.stdin.write(bytes);
    assert.equal((await response).success, false);
  }
  assert.deepEqual([await client.move("continue"), client.printed], [["exit", 0], "321"]);
  await assert.rejects(client.stepBackRequest({ threadId: 1 }), /has ended/);
});

session("terminate ends the program, and disconnect the process", async (client) => {
  await client.load(endless);
  await client.configurationDoneRequest();
  await Promise.all([once(client, "terminated"), client.terminateRequest()]);
  await client.disconnectRequest();
  assert.equal(await client.exit, 0);
});

session("the process ends with its input, even in an endless loop", async (client) => {
  await client.load(endless);
  await client.configurationDoneRequest();
});

session("the process ends when its output is closed", async (client) => {
  await client.load("again: push 65 printc jmp again");
  await client.configurationDoneRequest();
  client.process.stdout.destroy();
  assert.equal(await client.exit, 0);
});

// It ends when its input does, so it cannot outlive this process.
const editor = spawn("cat", { stdio: ["pipe", "ignore", "ignore"] });
editor.unref();
editor.stdin.unref();

session(
  "the process ends with the client's process",
  async (client) => {
    await client.load(endless);
    await client.configurationDoneRequest();
    editor.kill();
    assert.equal(await client.exit, 0);
  },
  ["--clientProcessId", String(editor.pid)],
);
