// The commands that change how the active document is read.
import * as vscode from "vscode";

import { languages } from "./languages";
import type { Server } from "./server";
import { setFileRule } from "./settings";

/** A comment in the file or a .polyasm.toml may outrank the editor; the user should hear of it. */
async function warnIfOverruled(
  server: Server,
  document: vscode.TextDocument,
  what: "dialect" | "flavour",
  wanted: string,
): Promise<void> {
  await server.sendSettings();
  const info = await server.documentInfo(document);
  if (!info || info[what] === wanted) return;
  const reason = info[`${what}Reason`] ?? "no reason given";
  void vscode.window.showWarningMessage(`The ${what} stays ${info[what] ?? "unset"}: ${reason}`);
}

export async function chooseDialect(server: Server): Promise<void> {
  const document = vscode.window.activeTextEditor?.document;
  if (!document) return;
  const choice = await vscode.window.showQuickPick(
    languages.map((language) => ({
      label: language.title,
      description: language.dialect,
      language,
    })),
    { title: "Dialect of this file", matchOnDescription: true },
  );
  if (!choice || choice.language.id === document.languageId) return;
  await setFileRule(document.uri);
  await vscode.languages.setTextDocumentLanguage(document, choice.language.id);
  await warnIfOverruled(server, document, "dialect", choice.language.dialect);
}

export async function chooseFlavour(server: Server): Promise<void> {
  const document = vscode.window.activeTextEditor?.document;
  if (!document) return;
  const info = await server.documentInfo(document);
  if (!info?.dialect || info.flavours.length === 0) {
    void vscode.window.showInformationMessage("This file's dialect has no flavours.");
    return;
  }
  if (document.isUntitled) {
    void vscode.window.showInformationMessage("Save the file first: a flavour is kept by path.");
    return;
  }
  const automatic: vscode.QuickPickItem = { label: "Automatic", description: "by content" };
  const choice = await vscode.window.showQuickPick(
    [
      automatic,
      ...info.flavours.map((label) => ({
        label,
        description: label === info.flavour ? "current" : "",
      })),
    ],
    { title: "Flavour of this file" },
  );
  if (!choice) return;
  if (choice === automatic) {
    await setFileRule(document.uri);
    return;
  }
  await setFileRule(document.uri, { dialect: info.dialect, flavour: choice.label });
  await warnIfOverruled(server, document, "flavour", choice.label);
}

/** The menu of the status item. */
export async function showMenu(server: Server): Promise<void> {
  const document = vscode.window.activeTextEditor?.document;
  const info = document && (await server.documentInfo(document));
  const flavourItem = {
    label: "Choose Flavour",
    description: info?.flavour ?? "",
    command: "polyasm.chooseFlavour",
  };
  const choice = await vscode.window.showQuickPick(
    [
      ...(info?.flavours.length ? [flavourItem] : []),
      {
        label: "Choose Dialect",
        description: info?.dialect ?? "",
        command: "polyasm.chooseDialect",
      },
      { label: "Restart Server", command: "polyasm.restart" },
      { label: "Show Log", command: "polyasm.showLog" },
    ],
    { title: "polyasm" },
  );
  if (choice) await vscode.commands.executeCommand(choice.command);
}
