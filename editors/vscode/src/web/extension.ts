// The entry point in VS Code for the Web.
import * as vscode from "vscode";

import { addFeatures } from "../features";
import type { Server } from "../server";
import { WebHost } from "./web-host";

let running: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const host = new WebHost(context.extensionUri);
  running = addFeatures(context, host);

  context.subscriptions.push(
    host,
    ...["polyasm.run", "polyasm.debug"].map((command) =>
      vscode.commands.registerCommand(command, () => {
        throw new Error("VS Code for the Web cannot run or debug a program.");
      }),
    ),
  );
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
