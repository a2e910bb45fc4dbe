// Runs polyasm in web workers. The workspace may have any scheme, but polyasm knows only `file:`, so
// URIs are converted on their way.
import * as vscode from "vscode";
import {
  DidChangeWatchedFilesNotification,
  FileChangeType,
  type FileEvent,
  LanguageClient,
  type LanguageClientOptions,
} from "vscode-languageclient/browser";

import { type Connection, detectTimeoutMs, type Host } from "../host";
import { languages } from "../languages";
import { type Files, type Program, ProgramWorker } from "./worker";
import { configurationName, WorkspaceCopy } from "./workspace-copy";

const { fs } = vscode.workspace;

/** The nearest `.polyasm.toml` above a file in the workspace, which is all that `detect` reads. */
async function configurationFor(file: vscode.Uri): Promise<Files> {
  const top = vscode.workspace.getWorkspaceFolder(file)?.uri;
  for (let folder = file; top && folder.path.length > Math.max(top.path.length, 1);) {
    folder = vscode.Uri.joinPath(folder, "..");
    const candidate = vscode.Uri.joinPath(folder, configurationName);
    const bytes = await fs.readFile(candidate).then(undefined, () => undefined);
    if (bytes) return [[candidate.path, bytes]];
  }
  return [];
}

/** A rename is whole, or it is refused. */
async function requireWhole(copy: WorkspaceCopy): Promise<void> {
  const gap = await copy.refresh();
  if (gap !== undefined) throw new Error(`Some uses could be missed, because ${gap}.`);
}

export class WebHost implements Host, vscode.Disposable {
  /** VS Code starts its extensions anew when the first folder changes. */
  private readonly origin = vscode.workspace.workspaceFolders?.[0]?.uri ?? vscode.Uri.file("/");
  readonly scheme = this.origin.scheme;

  private wasm: Thenable<Uint8Array> | undefined;
  private copy: WorkspaceCopy | undefined;

  constructor(private readonly extensionUri: vscode.Uri) {}

  async connect(options: LanguageClientOptions): Promise<Connection> {
    this.copy?.dispose();
    const copy = new WorkspaceCopy(() => this.folders());
    this.copy = copy;
    const [program] = await Promise.all([this.program(), copy.refresh()]);

    // The client calls this again after a crash.
    const startServer = () => {
      const worker = new ProgramWorker(program, copy.files, ["--stdio"]);
      const following = copy.onDidChange((files) => {
        worker.setFiles(files);
        const changes = files.map(([path]): FileEvent => ({
          uri: vscode.Uri.file(path).toString(),
          type: FileChangeType.Changed,
        }));
        if (client.isRunning()) {
          void client.sendNotification(DidChangeWatchedFilesNotification.type, { changes });
        }
      });
      worker.onErrors((text) => options.outputChannel?.error(text));
      worker.onExit(() => void following.dispose());
      return Promise.resolve(worker.transports());
    };
    const client: LanguageClient = new LanguageClient("polyasm", "polyasm", startServer, {
      ...options,
      uriConverters: {
        code2Protocol: (uri) => (this.isLocal(uri) ? vscode.Uri.file(uri.path) : uri).toString(),
        protocol2Code: (text) => {
          const uri = vscode.Uri.parse(text);
          const { scheme, authority } = this.origin;
          return uri.scheme === "file" ? uri.with({ scheme, authority }) : uri;
        },
      },
      middleware: {
        ...options.middleware,
        async provideRenameEdits(document, position, name, token, next) {
          const language = languages.find(({ id }) => id === document.languageId);
          if (language?.hasIncludes) await requireWhole(copy);
          return next(document, position, name, token);
        },
        workspace: {
          ...options.middleware?.workspace,
          async willRenameFiles(event, next) {
            const gap = await copy.refresh();
            if (gap !== undefined) {
              void vscode.window.showWarningMessage(`Some includes may not follow, as ${gap}.`);
            }
            return next(event);
          },
        },
      },
    });
    return { client, name: "The WebAssembly server" };
  }

  async askLanguage(file: vscode.Uri, text: string): Promise<string> {
    const [program, files] = await Promise.all([this.program(), configurationFor(file)]);
    const input = new TextEncoder().encode(text);
    const worker = new ProgramWorker(program, files, ["detect", "--", file.path], input);
    let answer = "";
    worker.onOutput((bytes) => (answer += new TextDecoder().decode(bytes)));
    const timer = setTimeout(() => {
      worker.end();
    }, detectTimeoutMs);
    const status = await new Promise((resolve) => worker.onExit(resolve));
    clearTimeout(timer);
    if (status !== 0) throw new Error("polyasm detect gave no answer");
    return answer.trim();
  }

  dispose(): void {
    this.copy?.dispose();
  }

  private async program(): Promise<Program> {
    const fileOf = (path: string) => vscode.Uri.joinPath(this.extensionUri, path);
    this.wasm ??= fs.readFile(fileOf("wasm/polyasm.wasm"));
    return { script: fileOf("dist/worker.js"), wasm: await this.wasm };
  }

  /** Whether it is on the same file system as the first folder. Paths on others could clash. */
  private isLocal(uri: vscode.Uri): boolean {
    return uri.scheme === this.origin.scheme && uri.authority === this.origin.authority;
  }

  private folders(): vscode.Uri[] {
    const all = vscode.workspace.workspaceFolders ?? [];
    return all.map(({ uri }) => uri).filter((uri) => this.isLocal(uri));
  }
}
