// Makes Toggle Comment write what the Whitespace flavour of the active document reads.
import * as vscode from "vscode";

const semicolon: vscode.CommentRule = { lineComment: ";" };
const hash: vscode.CommentRule = { lineComment: "#" };

/** The flavours that differ from languages/wsa.json. */
const rules: Partial<Record<string, vscode.CommentRule>> = {
  censoredusername: semicolon,
  esotope: semicolon,
  lime: { lineComment: ";", blockComment: ["/*", "*/"] },
  littlebughunter: { lineComment: "//" },
  nossembly: hash,
  palaiologos: semicolon,
  rdebath: semicolon,
  respace: hash,
  voliva: semicolon,
  wconrad: hash,
  wsf: hash,
};

export class CommentStyle implements vscode.Disposable {
  private rule: vscode.CommentRule | undefined;
  private registration: vscode.Disposable | undefined;

  follow(flavour: string | null | undefined): void {
    const comments = rules[flavour ?? ""];
    if (comments === this.rule) return;
    this.rule = comments;
    this.dispose();
    this.registration = comments && vscode.languages.setLanguageConfiguration("wsa", { comments });
  }

  dispose(): void {
    this.registration?.dispose();
  }
}
