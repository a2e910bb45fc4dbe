// A debugger's client, with the few words that the tests need.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { test } from "node:test";

import { DebugClient } from "@vscode/debugadapter-testsupport";

export const [program, ...programArguments] = process.argv.slice(2);

const thread = { threadId: 1 };

class Client extends DebugClient {
  /** What the program has printed, and what the debugger has said. */
  printed = "";
  said = "";

  constructor(options) {
    super("", "", "polyasm");
    this.folder = realpathSync(mkdtempSync(join(tmpdir(), "polyasm-dap-")));
    this.process = spawn(program, [...programArguments, ...options, "debug"], {
      stdio: ["pipe", "pipe", "inherit"],
    });
    this.exit = once(this.process, "exit").then(([status]) => status);
    this.connect(this.process.stdout, this.process.stdin);
    this.on("output", ({ body }) => {
      this[body.category === "stdout" ? "printed" : "said"] += body.output;
    });
  }

  path(name) {
    return join(this.folder, name);
  }

  /** A text that starts with a line break loses it, so that its first line is line 1. */
  write(name, text) {
    mkdirSync(dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), name.endsWith(".ws") ? text : text.replace(/^\n/, ""));
  }

  async ask(command, values) {
    return (await this.send(command, values)).body;
  }

  /** Launches a text as main.wsa. The program starts with `begin`. */
  async load(text, launch = {}) {
    this.write("main.wsa", text);
    await Promise.all([once(this, "initialized"), this.initializeRequest()]);
    await this.launchRequest({ program: this.path("main.wsa"), ...launch });
  }

  /** Each breakpoint is a line, or an object of the protocol. */
  async breakAt(breakpoints, name = "main.wsa") {
    const body = await this.ask("setBreakpoints", {
      source: { path: this.path(name) },
      breakpoints: breakpoints.map((each) => (typeof each === "number" ? { line: each } : each)),
    });
    return body.breakpoints;
  }

  /** Resolves to the reason and line of the next stop, or to "exit" and the program's status. */
  async halt() {
    const waiting = new AbortController();
    const [{ event, body }] = await Promise.race(
      ["stopped", "exited"].map((name) => once(this, name, waiting)),
    );
    waiting.abort();
    if (event === "exited") return ["exit", body.exitCode];
    this.lastStop = body;
    return [body.reason, (await this.frames({ levels: 1 }))[0].line];
  }

  /** Sends a request that moves the program, and resolves as `halt` does. */
  async move(command, values = {}) {
    const [halt] = await Promise.all([this.halt(), this.send(command, { ...thread, ...values })]);
    return halt;
  }

  begin() {
    return this.move("configurationDone");
  }

  /** Asserts that each move in turn ends on its line. */
  async visits(command, lines, values = {}) {
    const found = [];
    while (found.length < lines.length) found.push((await this.move(command, values))[1]);
    assert.deepEqual(found, lines);
  }

  async frames(values = {}) {
    return (await this.ask("stackTrace", { ...thread, ...values })).stackFrames;
  }

  /** Each frame as "name file:line". */
  async callStack() {
    return (await this.frames()).map(({ name, source, line }) => `${name} ${source.name}:${line}`);
  }

  async scope(name) {
    const [{ id }] = await this.frames({ levels: 1 });
    return (await this.ask("scopes", { frameId: id })).scopes.find((each) => each.name === name);
  }

  async variables({ variablesReference }, values = {}) {
    return (await this.ask("variables", { variablesReference, ...values })).variables;
  }

  async stack() {
    return (await this.variables(await this.scope("Stack"))).map(({ value }) => value);
  }

  async heap() {
    const cells = await this.variables(await this.scope("Heap"));
    return cells.map(({ name, value }) => `${name}: ${value}`);
  }

  async set(scope, name, value) {
    const { variablesReference } = await this.scope(scope);
    return (await this.ask("setVariable", { variablesReference, name, value })).value;
  }

  async evaluate(expression, context = "repl", values = {}) {
    return (await this.ask("evaluate", { expression, context, ...values })).result;
  }

  /** Resolves when the debugger next says that the program waits for input. */
  async awaitsInput() {
    while (!this.said.includes("waits for input")) await once(this, "output");
    this.said = "";
  }
}

/** A test with an adapter of its own, which must end cleanly when its input does. */
export function session(name, body, options = []) {
  test(name, { timeout: 120_000 }, async (context) => {
    const client = new Client(options);
    context.after(() => {
      client.process.kill("SIGKILL");
      rmSync(client.folder, { recursive: true });
    });
    await body(client);
    client.process.stdin.end();
    assert.equal(await client.exit, 0);
  });
}
