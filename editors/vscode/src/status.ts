// The status item, which shows the dialect and flavour of the active document.
import * as vscode from "vscode";

import { CommentStyle } from "./comment-style";
import type { DocumentInfo, Server } from "./server";

/** An edit can change the flavour, but the item need not follow every keystroke. */
const editDelayMs = 300;

function explain(info: DocumentInfo): string {
  const lines = [`Dialect: ${info.dialect ?? "none"} (${info.dialectReason})`];
  if (info.flavour) lines.push(`Flavour: ${info.flavour} (${info.flavourReason ?? "default"})`);
  if (info.configurationFile) lines.push(`Configuration: ${info.configurationFile}`);
  return lines.join("\n");
}

export function showStatus(server: Server): vscode.Disposable {
  const item = vscode.window.createStatusBarItem("status", vscode.StatusBarAlignment.Right, 100);
  item.name = "polyasm";
  item.command = "polyasm.showMenu";
  const commentStyle = new CommentStyle();
  let latest = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function refresh(): Promise<void> {
    const turn = ++latest;
    const document = vscode.window.activeTextEditor?.document;
    if (!document || !server.serves(document)) {
      item.hide();
      return;
    }
    const info = await server.documentInfo(document);
    if (turn !== latest) return;
    commentStyle.follow(info?.flavour);
    if (info) {
      item.text = `polyasm: ${[info.dialect ?? "off", info.flavour].filter(Boolean).join(" · ")}`;
      item.tooltip = explain(info);
    } else {
      item.text = server.failure ? "$(warning) polyasm: no server" : "polyasm";
      item.tooltip = server.failure;
    }
    item.show();
  }

  function refreshAfter(delayMs: number): void {
    clearTimeout(timer);
    timer = setTimeout(() => void refresh(), delayMs);
  }

  function refreshIfActive(uris: readonly vscode.Uri[]): void {
    const active = vscode.window.activeTextEditor?.document.uri.toString();
    if (uris.some((uri) => uri.toString() === active)) refreshAfter(editDelayMs);
  }

  void refresh();
  return vscode.Disposable.from(
    item,
    commentStyle,
    new vscode.Disposable(() => {
      clearTimeout(timer);
    }),
    server.onDidChange(refresh),
    vscode.window.onDidChangeActiveTextEditor(refresh),
    // A change of language reopens the document.
    vscode.workspace.onDidOpenTextDocument(refresh),
    vscode.workspace.onDidChangeTextDocument(({ document }) => {
      refreshIfActive([document.uri]);
    }),
    // A change to .polyasm.toml shows only in that the server checks the document again.
    vscode.languages.onDidChangeDiagnostics(({ uris }) => {
      refreshIfActive(uris);
    }),
  );
}
