// Debugs a Whitespace program with `polyasm debug`: by F5, a command or a code lens.
import * as path from "node:path";

import * as vscode from "vscode";

import { commandFor } from "./executable";
import { runnable, save } from "./run";
import type { Server } from "./server";

const type = "polyasm";

/** What a debugger's hover takes for one expression. */
const expression = /(?:stack|heap)\[[^[\]]*\]|[\p{L}\p{N}_.$-]+/u;

/** Saves the document. Undefined if the user cancels that. */
async function configurationFor(
  document: vscode.TextDocument | undefined,
): Promise<vscode.DebugConfiguration | undefined> {
  if (!document || vscode.languages.match(runnable, document) === 0) {
    throw new Error("Only Whitespace and its assembly can be debugged.");
  }
  const file = await save(document);
  if (!file) return undefined;
  if (file.scheme !== "file") throw new Error("Only a file on disk can be debugged.");
  return {
    type,
    request: "launch",
    name: `Debug ${path.basename(file.fsPath)}`,
    program: file.fsPath,
    // The program's input and output are there.
    internalConsoleOptions: "openOnSessionStart",
  };
}

function configurationProvider(server: Server): vscode.DebugConfigurationProvider {
  return {
    // Without a launch.json, F5 gives a configuration that has at most `noDebug`.
    async resolveDebugConfiguration(_folder, given) {
      if (given.request) return given;
      const made = await configurationFor(vscode.window.activeTextEditor?.document);
      return made && { ...given, ...made };
    },
    // The adapter knows nothing of the editor's settings.
    async resolveDebugConfigurationWithSubstitutedVariables(_folder, given) {
      const document = vscode.workspace.textDocuments.find(
        ({ uri }) => uri.scheme === "file" && uri.fsPath === given.program,
      );
      const info = document && (await server.documentInfo(document));
      return info?.flavourFromEditor ? { flavour: info.flavour, ...given } : given;
    },
  };
}

function adapterFactory(extensionPath: string): vscode.DebugAdapterDescriptorFactory {
  return {
    createDebugAdapterDescriptor({ workspaceFolder, configuration }) {
      // Includes are sought in the working directory too.
      const cwd = workspaceFolder?.uri.fsPath ?? path.dirname(String(configuration.program));
      const { command, args, env } = commandFor(extensionPath, ["debug"]);
      return new vscode.DebugAdapterExecutable(command, args, { cwd, env });
    },
  };
}

/**
 * Saves and debugs a file, by default the active one.
 * @throws An error that tells the user what to do.
 */
async function debug(uri?: vscode.Uri): Promise<void> {
  if (!vscode.workspace.isTrusted) throw new Error("Debugging needs a trusted workspace.");
  const document = uri
    ? await vscode.workspace.openTextDocument(uri)
    : vscode.window.activeTextEditor?.document;
  const configuration = await configurationFor(document);
  if (!configuration) return;
  const folder = vscode.workspace.getWorkspaceFolder(
    vscode.Uri.file(String(configuration.program)),
  );
  await vscode.debug.startDebugging(folder, configuration);
}

export function offerDebugging(server: Server, extensionPath: string): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.commands.registerCommand("polyasm.debug", debug),
    vscode.debug.registerDebugConfigurationProvider(type, configurationProvider(server)),
    vscode.debug.registerDebugAdapterDescriptorFactory(type, adapterFactory(extensionPath)),
    vscode.languages.registerEvaluatableExpressionProvider("wsa", {
      provideEvaluatableExpression(document, position) {
        const range = document.getWordRangeAtPosition(position, expression);
        return range && new vscode.EvaluatableExpression(range);
      },
    }),
  );
}
