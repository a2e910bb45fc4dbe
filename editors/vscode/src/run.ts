// Runs a Whitespace program in a terminal, by a command or by a code lens.
import * as path from "node:path";

import * as vscode from "vscode";

import { type Command, commandFor } from "./executable";
import { PipedTerminal } from "./piped-terminal";
import type { Server } from "./server";

const assembly = { language: "wsa" };
export const runnable = [assembly, { pattern: "**/*.ws" }];

/** A task starts the program without a shell, and keeps its terminal open when it has ended. */
function taskFor(file: vscode.Uri, command: Command): vscode.Task {
  const folder = vscode.workspace.getWorkspaceFolder(file);
  // The command line seeks includes in its working directory, as the server does in the workspace.
  const cwd = folder?.uri.fsPath ?? path.dirname(file.fsPath);
  const task = new vscode.Task(
    { type: "process", file: file.fsPath },
    folder ?? vscode.TaskScope.Workspace,
    `Run ${path.basename(file.fsPath)}`,
    "polyasm",
    command.isNative
      ? new vscode.ProcessExecution(command.command, command.args, { cwd })
      : new vscode.CustomExecution(() => Promise.resolve(new PipedTerminal(command, cwd))),
    [],
  );
  task.presentationOptions = { focus: true, clear: true };
  return task;
}

/** Undefined if the user cancels, or the file cannot be written. */
export async function save(document: vscode.TextDocument): Promise<vscode.Uri | undefined> {
  if (document.isUntitled) return vscode.workspace.save(document.uri);
  return !document.isDirty || (await document.save()) ? document.uri : undefined;
}

/**
 * Saves and runs a file, by default the active one.
 * @throws An error that tells the user what to do.
 */
export async function run(server: Server, extensionPath: string, uri?: vscode.Uri): Promise<void> {
  if (!vscode.workspace.isTrusted) throw new Error("Running a program needs a trusted workspace.");
  const document = uri
    ? await vscode.workspace.openTextDocument(uri)
    : vscode.window.activeTextEditor?.document;
  if (!document || vscode.languages.match(runnable, document) === 0) {
    throw new Error("Only Whitespace and its assembly can be run.");
  }
  // The command line knows nothing of the editor's settings.
  const info = await server.documentInfo(document);
  const options = info?.flavourFromEditor && info.flavour ? ["--flavour", info.flavour] : [];
  const file = await save(document);
  if (!file) return;
  if (file.scheme !== "file") throw new Error("Only a file on disk can be run.");
  const command = commandFor(extensionPath, ["run", ...options, "--", file.fsPath]);
  await vscode.tasks.executeTask(taskFor(file, command));
}

/** Offers Run and Debug on the first line of a whole program. */
export function showRunLens(server: Server): vscode.Disposable {
  return vscode.languages.registerCodeLensProvider(
    { ...assembly, scheme: "file" },
    {
      onDidChangeCodeLenses: server.onDidChange,
      async provideCodeLenses(document) {
        if (!vscode.workspace.isTrusted) return [];
        if (!(await server.documentInfo(document))?.runnable) return [];
        const top = new vscode.Range(0, 0, 0, 0);
        return [
          { title: "Run", command: "polyasm.run" },
          { title: "Debug", command: "polyasm.debug" },
        ].map((command) => new vscode.CodeLens(top, { ...command, arguments: [document.uri] }));
      },
    },
  );
}
