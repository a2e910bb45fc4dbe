// Connects VS Code's events and commands to the features that every host has.
import * as vscode from "vscode";

import { chooseDialect, chooseFlavour, showMenu } from "./choices";
import { detectLanguages } from "./detection";
import type { Host } from "./host";
import { showReferences } from "./references";
import { Server } from "./server";
import { showStatus } from "./status";

/** Returns the server, which starts with the first document that needs it. */
export function addFeatures(context: vscode.ExtensionContext, host: Host): Server {
  const log = vscode.window.createOutputChannel("polyasm", { log: true });
  const server = new Server(host, log);

  function serve(document: vscode.TextDocument): void {
    if (server.serves(document)) void server.require();
  }

  context.subscriptions.push(
    log,
    detectLanguages(host),
    showStatus(server),
    vscode.workspace.onDidOpenTextDocument(serve),
    vscode.workspace.onDidGrantWorkspaceTrust(() => server.reconsider()),
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration("polyasm.path")) await server.reconsider();
      else if (change.affectsConfiguration("polyasm")) await server.sendSettings();
    }),
    vscode.commands.registerCommand("polyasm.showReferences", (file: string, at: vscode.Position) =>
      showReferences(server.parseUri(file), at),
    ),
    vscode.commands.registerCommand("polyasm.chooseDialect", () => chooseDialect(server)),
    vscode.commands.registerCommand("polyasm.chooseFlavour", () => chooseFlavour(server)),
    vscode.commands.registerCommand("polyasm.showMenu", () => showMenu(server)),
    vscode.commands.registerCommand("polyasm.restart", () => server.restart()),
    vscode.commands.registerCommand("polyasm.showLog", () => {
      log.show();
    }),
  );
  vscode.workspace.textDocuments.forEach(serve);
  return server;
}
