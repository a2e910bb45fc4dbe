// Gives a document one of our languages if its name does not settle it and the server claims it.
import * as vscode from "vscode";

import type { Host } from "./host";
import { isOurs, languages } from "./languages";

const linesSent = 100_000;
const directiveLines = 5;

function topOf(document: vscode.TextDocument, lines: number): string {
  return document.getText(new vscode.Range(0, 0, lines, 0));
}

function hasExtension(document: vscode.TextDocument, extensions: readonly string[]): boolean {
  const path = document.uri.path.toLowerCase();
  return extensions.some((extension) => path.endsWith(extension));
}

/** Whether the content could make the document ours. */
function mayBeOurs(document: vscode.TextDocument, host: Host): boolean {
  if (languages.some(({ sharedExtensions }) => hasExtension(document, sharedExtensions))) {
    return true;
  }
  return (
    document.uri.scheme === host.scheme &&
    (document.languageId === "plaintext" || topOf(document, directiveLines).includes("polyasm:"))
  );
}

/** Whether the user's `files.associations` has settled the document's language. */
function isAssociated(document: vscode.TextDocument): boolean {
  const associations = vscode.workspace.getConfiguration("files", document).get("associations", {});
  return Object.keys(associations).some((glob) => {
    const pattern = glob.includes("/") ? glob : `**/${glob}`;
    return vscode.languages.match({ pattern }, document) > 0;
  });
}

/** Without an answer from the server, the name alone decides. */
async function languageOf(document: vscode.TextDocument, host: Host): Promise<string> {
  try {
    return await host.askLanguage(document.uri, topOf(document, linesSent));
  } catch {
    return languages.find(({ extensions }) => hasExtension(document, extensions))?.id ?? "";
  }
}

export function detectLanguages(host: Host): vscode.Disposable {
  // A change of language reopens a document. Each is examined once, so the user's choice stands.
  const examined = new WeakSet<vscode.TextDocument>();
  // Documents take turns, so that opening many does not start as many processes at once.
  let lastTurn = Promise.resolve();

  function examine(document: vscode.TextDocument): void {
    if (examined.has(document)) return;
    examined.add(document);
    const before = document.languageId;
    if (isOurs(before) || !mayBeOurs(document, host) || isAssociated(document)) return;
    lastTurn = lastTurn
      .then(async () => {
        const language = await languageOf(document, host);
        if (isOurs(language) && document.languageId === before) {
          await vscode.languages.setTextDocumentLanguage(document, language);
        }
      })
      // The document has been closed in the meantime.
      .catch(() => undefined);
  }

  vscode.workspace.textDocuments.forEach(examine);
  return vscode.workspace.onDidOpenTextDocument(examine);
}
