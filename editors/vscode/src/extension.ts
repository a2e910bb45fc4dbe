// The entry point: connects VS Code's events and commands to the other files.
import * as vscode from "vscode";

import { chooseDialect, chooseFlavour, showMenu } from "./choices";
import { offerDebugging } from "./debug";
import { detectLanguages } from "./detection";
import { askLanguage } from "./executable";
import { showReferences } from "./references";
import { run, showRunLens } from "./run";
import { isServed, Server } from "./server";
import { showStatus } from "./status";

let running: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const log = vscode.window.createOutputChannel("polyasm", { log: true });
  const server = new Server(context.extensionPath, log);
  running = server;

  function serve(document: vscode.TextDocument): void {
    if (isServed(document)) void server.require();
  }

  context.subscriptions.push(
    log,
    detectLanguages((file, text) => askLanguage(context.extensionPath, file, text)),
    showStatus(server),
    showRunLens(server),
    offerDebugging(server, context.extensionPath),
    vscode.workspace.onDidOpenTextDocument(serve),
    vscode.workspace.onDidGrantWorkspaceTrust(() => server.reconsider()),
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration("polyasm.path")) await server.reconsider();
      else if (change.affectsConfiguration("polyasm")) await server.sendSettings();
    }),
    vscode.commands.registerCommand("polyasm.run", (uri?: vscode.Uri) =>
      run(server, context.extensionPath, uri),
    ),
    vscode.commands.registerCommand("polyasm.showReferences", showReferences),
    vscode.commands.registerCommand("polyasm.chooseDialect", () => chooseDialect(server)),
    vscode.commands.registerCommand("polyasm.chooseFlavour", () => chooseFlavour(server)),
    vscode.commands.registerCommand("polyasm.showMenu", () => showMenu(server)),
    vscode.commands.registerCommand("polyasm.restart", () => server.restart()),
    vscode.commands.registerCommand("polyasm.showLog", () => {
      log.show();
    }),
  );
  vscode.workspace.textDocuments.forEach(serve);
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
