// A copy of the workspace's files for the worker, which cannot wait for `workspace.fs`.
import * as vscode from "vscode";

import { languages } from "../languages";
import type { Content, Files } from "./worker";

/** Past this many files and folders, the rest is not listed. */
export const maxEntries = 20_000;
/** Each read may be a download, so a larger workspace has only its likely sources read. */
const maxFilesToReadAll = 500;
const maxOtherFileBytes = 1 << 20;
const callsAtOnce = 16;

export const configurationName = ".polyasm.toml";
const likelyEndings = [
  `/${configurationName}`,
  "/.gitignore",
  ...languages.flatMap(({ extensions, sharedExtensions }) => [...extensions, ...sharedExtensions]),
];

const { fs } = vscode.workspace;

const isLikely = (file: vscode.Uri) =>
  likelyEndings.some((ending) => file.path.toLowerCase().endsWith(ending));

/** The server walks none of these either. */
const isPassedOver = (folderName: string) =>
  folderName.startsWith(".") || folderName === "node_modules";

async function forEachInGroups<Item>(items: Item[], work: (item: Item) => Promise<void>) {
  for (let at = 0; at < items.length; at += callsAtOnce) {
    await Promise.all(items.slice(at, at + callsAtOnce).map(work));
  }
}

export class WorkspaceCopy implements vscode.Disposable {
  private readonly changes = new vscode.EventEmitter<Files>();
  readonly onDidChange = this.changes.event;

  /** By path. */
  private readonly contents = new Map<string, Content>();
  private fileCount = 0;
  private lacksFolders = false;
  private lastTurn = Promise.resolve();
  private readonly subscriptions: vscode.Disposable;

  /** `folders` gives the workspace's folders that are copied. */
  constructor(private readonly folders: () => vscode.Uri[]) {
    const { workspace } = vscode;
    const watcher = workspace.createFileSystemWatcher("**/*");
    const follow = (...uris: readonly vscode.Uri[]) => {
      this.update(uris.filter((uri) => this.covers(uri)));
    };
    // Not every file system has a watcher, so what the user does in VS Code is followed too.
    this.subscriptions = vscode.Disposable.from(
      watcher,
      ...[watcher.onDidCreate, watcher.onDidChange, watcher.onDidDelete].map((on) => on(follow)),
      workspace.onDidSaveTextDocument(({ uri }) => {
        follow(uri);
      }),
      ...[workspace.onDidCreateFiles, workspace.onDidDeleteFiles].map((on) =>
        on(({ files }) => {
          follow(...files);
        }),
      ),
      workspace.onDidRenameFiles(({ files }) => {
        follow(...files.flatMap(({ oldUri, newUri }) => [oldUri, newUri]));
      }),
      workspace.onDidChangeWorkspaceFolders(() => {
        this.update(folders());
      }),
    );
    this.update(folders());
  }

  get files(): Files {
    return [...this.contents];
  }

  /** Waits for the changes so far, and resolves to whether every folder has been listed. */
  async whenCurrent(): Promise<boolean> {
    await this.lastTurn;
    return !this.lacksFolders;
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private covers(uri: vscode.Uri): boolean {
    return this.folders().some((folder) => {
      const start = `${folder.toString().replace(/\/$/, "")}/`;
      const text = uri.toString();
      const between = text.slice(start.length).split("/").slice(0, -1);
      return text.startsWith(start) && !between.some(isPassedOver);
    });
  }

  private update(uris: vscode.Uri[]): void {
    this.lastTurn = this.lastTurn.then(async () => {
      const changed: Files = [];
      const files: vscode.Uri[] = [];
      for (const uri of uris) await this.examine(uri, changed, files);
      this.fileCount += files.filter(({ path }) => !this.contents.has(path)).length;
      await forEachInGroups(files, async (file) => {
        changed.push([file.path, await this.read(file)]);
      });
      for (const [path, content] of changed) this.keep(path, content);
      if (changed.length > 0) this.changes.fire(changed);
    });
  }

  /** Adds what it finds at and below the URI to `changed`, or to the `files` that are to be read. */
  private async examine(uri: vscode.Uri, changed: Files, files: vscode.Uri[]): Promise<void> {
    const stat = await fs.stat(uri).then(undefined, () => undefined);
    if (!stat) {
      changed.push([uri.path, "gone"]);
    } else if (!(stat.type & vscode.FileType.Directory)) {
      files.push(uri);
    } else if (this.contents.get(uri.path) !== "folder") {
      changed.push([uri.path, "folder"]);
      if (this.folders().includes(uri) || !isPassedOver(uri.path.replace(/.*\//, ""))) {
        await this.list(uri, changed, files);
      }
    }
  }

  private async list(top: vscode.Uri, changed: Files, files: vscode.Uri[]): Promise<void> {
    for (let level = [top]; level.length > 0;) {
      const below: vscode.Uri[] = [];
      await forEachInGroups(level, async (folder) => {
        const hasRoom = this.contents.size + changed.length + files.length < maxEntries;
        const entries =
          hasRoom && (await fs.readDirectory(folder).then(undefined, () => undefined));
        if (!entries) {
          this.lacksFolders = true;
          return;
        }
        for (const [name, type] of entries) {
          const entry = vscode.Uri.joinPath(folder, name);
          if (type & vscode.FileType.File) files.push(entry);
          // A link to a folder has a further bit.
          if (type !== vscode.FileType.Directory) continue;
          changed.push([entry.path, "folder"]);
          if (!isPassedOver(name)) below.push(entry);
        }
      });
      level = below;
    }
  }

  private async read(file: vscode.Uri): Promise<Content> {
    try {
      const isWanted =
        isLikely(file) ||
        (this.fileCount <= maxFilesToReadAll && (await fs.stat(file)).size <= maxOtherFileBytes);
      return isWanted ? await fs.readFile(file) : { unread: "in a browser, open it first" };
    } catch (error) {
      return { unread: String(error) };
    }
  }

  private keep(path: string, content: Content): void {
    if (content !== "gone") {
      this.contents.set(path, content);
      return;
    }
    for (const known of this.contents.keys()) {
      if (known === path || known.startsWith(`${path}/`)) this.contents.delete(known);
    }
  }
}
