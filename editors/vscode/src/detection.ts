// Gives a document that ends in .asm or .a one of our languages, if its content calls for it.
import { extname } from "node:path";

import * as vscode from "vscode";

import { languageOfContent, linesRead } from "./content";
import { isOurs } from "./languages";

/** Whether the user's `files.associations` has settled the document's language. */
function isAssociated(document: vscode.TextDocument): boolean {
  const associations = vscode.workspace.getConfiguration("files", document).get("associations", {});
  return Object.keys(associations).some((glob) => {
    const pattern = glob.includes("/") ? glob : `**/${glob}`;
    return vscode.languages.match({ pattern }, document) > 0;
  });
}

export function detectLanguages(): vscode.Disposable {
  // A change of language reopens a document. Each is examined once, so the user's choice stands.
  const examined = new WeakSet<vscode.TextDocument>();

  function examine(document: vscode.TextDocument): void {
    const extension = extname(document.uri.path).toLowerCase();
    if ((extension !== ".asm" && extension !== ".a") || examined.has(document)) return;
    examined.add(document);
    if (isOurs(document.languageId) || isAssociated(document)) return;
    const top = document.getText(new vscode.Range(0, 0, linesRead, 0));
    const language = languageOfContent(extension, top);
    if (language) void vscode.languages.setTextDocumentLanguage(document, language);
  }

  vscode.workspace.textDocuments.forEach(examine);
  return vscode.workspace.onDidOpenTextDocument(examine);
}
