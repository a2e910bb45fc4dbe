// Finds the server's executable, and asks it for the language of a text.
import { execFile } from "node:child_process";
import { accessSync, constants, statSync } from "node:fs";
import { homedir } from "node:os";
import * as path from "node:path";

import * as vscode from "vscode";

const suffix = process.platform === "win32" ? ".exe" : "";
const detectTimeoutMs = 10_000;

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
  return (process.env.PATH ?? "")
    .split(path.delimiter)
    .filter((folder) => path.isAbsolute(folder))
    .map((folder) => path.join(folder, name + suffix))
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

/**
 * The setting `polyasm.path`, or else the server inside the extension, or else one on the PATH.
 * @throws An error that tells the user what to do.
 */
export function findExecutable(extensionPath: string): string {
  const setting = vscode.workspace.getConfiguration("polyasm").get("path", "").trim();
  if (setting !== "") {
    const file = resolveSetting(setting);
    if (file && isExecutable(file)) return file;
    throw new Error(`polyasm.path is ${setting}, which is not an executable. Correct or clear it.`);
  }
  const bundled = path.join(extensionPath, "server", `polyasm${suffix}`);
  const file = isExecutable(bundled) ? bundled : searchPath("polyasm");
  if (file) return file;
  throw new Error("The polyasm server was not found. Install it on the PATH, or set polyasm.path.");
}

/**
 * Runs `polyasm detect`, which needs no running server. Resolves to a language id, or to "" if the
 * text is none of ours. Rejects if the program is missing or gives no answer.
 */
export function askLanguage(extensionPath: string, file: string, text: string): Promise<string> {
  return new Promise((resolve, reject) => {
    const child = execFile(
      findExecutable(extensionPath),
      ["detect", "--", file],
      { timeout: detectTimeoutMs },
      (error, output) => {
        if (error) reject(new Error(error.message));
        else resolve(output.trim());
      },
    );
    // A program that does not read its input fails through the callback above.
    child.stdin?.on("error", () => undefined).end(text);
  });
}
