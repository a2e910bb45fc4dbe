// Runs polyasm as a child process.
import { execFile } from "node:child_process";

import { LanguageClient } from "vscode-languageclient/node";

import { commandFor } from "./executable";
import { detectTimeoutMs, type Host } from "./host";

export function desktopHost(extensionPath: string): Host {
  return {
    scheme: "file",

    connect: (clientOptions) =>
      new Promise((resolve) => {
        const { command, args, env, name } = commandFor(extensionPath, ["--stdio"]);
        const server = { command, args, options: { env: { ...process.env, ...env } } };
        resolve({ client: new LanguageClient("polyasm", "polyasm", server, clientOptions), name });
      }),

    askLanguage: (file, text) =>
      new Promise((resolve, reject) => {
        const { command, args, env } = commandFor(extensionPath, ["detect", "--", file.fsPath]);
        const options = {
          env: { ...process.env, ...env },
          timeout: detectTimeoutMs,
          windowsHide: true,
        };
        const child = execFile(command, args, options, (error, output) => {
          if (error) reject(new Error(error.message));
          else resolve(output.trim());
        });
        // A program that does not read its input fails through the callback above.
        child.stdin?.on("error", () => undefined).end(text);
      }),
  };
}
