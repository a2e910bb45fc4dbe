// What differs between VS Code on a desktop, which starts processes, and VS Code for the Web.
import type * as vscode from "vscode";
import type { BaseLanguageClient, LanguageClientOptions } from "vscode-languageclient";

export interface Connection {
  /** Not yet started. */
  client: BaseLanguageClient;
  /** What the log and the messages call the server. */
  name: string;
}

export interface Host {
  /** The scheme of the documents that the server takes for files on its disk. */
  readonly scheme: string;

  /** Rejects with an error that tells the user what to do. */
  connect(options: LanguageClientOptions): Promise<Connection>;

  /**
   * Runs `polyasm detect`, which needs no running server. Resolves to a language id, or to "" if the
   * text is none of ours. Rejects if the program is missing or gives no answer.
   */
  askLanguage(file: vscode.Uri, text: string): Promise<string>;
}

export const detectTimeoutMs = 10_000;
