// Carries out the command of the server's code lenses.
import * as vscode from "vscode";
import type { Position } from "vscode-languageclient";

/** Peeks at the uses of the name that is defined at a position. */
export async function showReferences(uri: vscode.Uri, at: Position): Promise<void> {
  const position = new vscode.Position(at.line, at.character);
  const found = await vscode.commands.executeCommand<vscode.Location[]>(
    "vscode.executeReferenceProvider",
    uri,
    position,
  );
  // The lens does not count the definition.
  const uses = found.filter(
    (each) => each.uri.toString() !== uri.toString() || !each.range.contains(position),
  );
  await vscode.commands.executeCommand("editor.action.showReferences", uri, position, uses);
}
