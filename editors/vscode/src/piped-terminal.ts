// A terminal for a process that has only pipes. On Windows, VS Code's own executable cannot use a
// console, and that is what runs the WebAssembly.
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";

import * as vscode from "vscode";

import type { Command } from "./executable";

const keys = { interrupt: "\x03", endOfInput: "\x04", backspace: "\x7f", enter: "\r" };
/** What arrows and function keys send. */
// eslint-disable-next-line no-control-regex
const escapeSequences = /\x1b(?:\[[\d;]*[@-~]|O.)?/g;
/** The terminal cannot say that it is behind, so a program that floods it is slowed down. */
const pauseAfterOutputMs = 10;

export class PipedTerminal implements vscode.Pseudoterminal {
  private readonly writes = new vscode.EventEmitter<string>();
  private readonly closes = new vscode.EventEmitter<number>();
  readonly onDidWrite = this.writes.event;
  readonly onDidClose = this.closes.event;

  private child: ChildProcessWithoutNullStreams | undefined;
  /** The characters that have been typed since the last line was sent. */
  private readonly line: string[] = [];

  constructor(
    private readonly command: Command,
    private readonly cwd: string,
  ) {}

  open(): void {
    const { command, args, env } = this.command;
    const child = spawn(command, args, { cwd: this.cwd, env: { ...process.env, ...env } });
    this.child = child;
    for (const output of [child.stdout, child.stderr]) {
      output.setEncoding("utf8").on("data", (text: string) => {
        this.show(text);
        output.pause();
        setTimeout(() => output.resume(), pauseAfterOutputMs);
      });
    }
    // A program may end without reading its input.
    child.stdin.on("error", () => undefined);
    child.on("error", ({ message }) => {
      this.show(`${message}\n`);
    });
    child.on("close", (status) => {
      this.closes.fire(status ?? 1);
    });
  }

  close(): void {
    this.child?.kill();
  }

  handleInput(typed: string): void {
    for (const key of typed.replace(escapeSequences, "")) {
      if (key === keys.interrupt) {
        this.close();
      } else if (key === keys.endOfInput) {
        if (this.line.length === 0) this.child?.stdin.end();
        else this.sendLine();
      } else if (key === keys.backspace) {
        if (this.line.pop() !== undefined) this.show("\b \b");
      } else {
        const character = key === keys.enter ? "\n" : key;
        this.line.push(character);
        this.show(character);
        if (character === "\n") this.sendLine();
      }
    }
  }

  private sendLine(): void {
    this.child?.stdin.write(this.line.splice(0).join(""));
  }

  private show(text: string): void {
    this.writes.fire(text.replaceAll("\n", "\r\n"));
  }
}
