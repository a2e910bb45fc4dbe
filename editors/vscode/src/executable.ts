// Finds the program polyasm, and says how to start it.
import { accessSync, constants, existsSync, statSync } from "node:fs";
import { homedir } from "node:os";
import * as path from "node:path";

import * as vscode from "vscode";

const suffix = process.platform === "win32" ? ".exe" : "";

function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** Skips relative entries, which could lead into the workspace. */
function searchPath(name: string): string | undefined {
  const fileName = name.toLowerCase().endsWith(suffix) ? name : name + suffix;
  return (process.env.PATH ?? "")
    .split(path.delimiter)
    .filter((folder) => path.isAbsolute(folder))
    .map((folder) => path.join(folder, fileName))
    .find(isExecutable);
}

/**
 * VS Code hides an untrusted workspace's own value of the setting. A relative path from the user's
 * settings would still name a file of that workspace, so it needs trust too.
 */
function resolveSetting(setting: string): string | undefined {
  if (setting.startsWith("~/")) return path.join(homedir(), setting.slice(2));
  if (path.isAbsolute(setting)) return setting;
  if (path.basename(setting) === setting) return searchPath(setting);
  if (!vscode.workspace.isTrusted) {
    throw new Error(
      `polyasm.path is the relative path ${setting}, which needs a trusted workspace.`,
    );
  }
  const folder = vscode.workspace.workspaceFolders?.[0];
  return folder && path.join(folder.uri.fsPath, setting);
}

/** The setting `polyasm.path`, or else the program inside the extension, or else one on the PATH. */
function findExecutable(extensionPath: string): string | undefined {
  const setting = vscode.workspace.getConfiguration("polyasm").get("path", "").trim();
  if (setting !== "") {
    const file = resolveSetting(setting);
    if (file && isExecutable(file)) return file;
    throw new Error(`polyasm.path is ${setting}, which is not an executable. Correct or clear it.`);
  }
  const bundled = path.join(extensionPath, "server", `polyasm${suffix}`);
  return isExecutable(bundled) ? bundled : searchPath("polyasm");
}

/** How to start a process without a shell. */
export interface Command {
  command: string;
  args: string[];
  /** To be added to the environment. */
  env: Record<string, string>;
  /** The file that messages should name. */
  name: string;
  isNative: boolean;
}

/**
 * How to start polyasm with these arguments: as a native program if there is one, and otherwise as
 * WebAssembly in the Node.js that runs the extension.
 * @throws An error that tells the user what to do.
 */
export function commandFor(extensionPath: string, args: readonly string[]): Command {
  const native = findExecutable(extensionPath);
  if (native) return { command: native, args: [...args], env: {}, name: native, isNative: true };
  const launcher = path.join(extensionPath, "wasm", "polyasm.cjs");
  if (existsSync(launcher)) {
    // On a desktop, that is VS Code's own executable, which this variable turns into Node.js.
    const env = { ELECTRON_RUN_AS_NODE: "1" };
    return {
      command: process.execPath,
      args: [launcher, ...args],
      env,
      name: launcher,
      isNative: false,
    };
  }
  throw new Error("The polyasm server was not found. Install it on the PATH, or set polyasm.path.");
}
