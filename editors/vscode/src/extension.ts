// The entry point on a desktop or a remote machine. It adds the features that start a process.
import * as vscode from "vscode";

import { offerDebugging } from "./debug";
import { desktopHost } from "./desktop-host";
import { addFeatures } from "./features";
import { run, showRunLens } from "./run";
import type { Server } from "./server";

let running: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const server = addFeatures(context, desktopHost(context.extensionPath));
  running = server;

  context.subscriptions.push(
    showRunLens(server),
    offerDebugging(server, context.extensionPath),
    vscode.commands.registerCommand("polyasm.run", (uri?: vscode.Uri) =>
      run(server, context.extensionPath, uri),
    ),
  );
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
