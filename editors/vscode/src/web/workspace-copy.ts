// A copy of the workspace's files for the worker, which cannot wait for `workspace.fs`.
import * as vscode from "vscode";

import { languages } from "../languages";
import type { Content, Files } from "./worker";
import { forEachInGroups, isPassedOver, listFolders, type Listing } from "./workspace-listing";

/** Each read may be a download, so a larger workspace has only its likely sources read. */
const maxFilesToReadAll = 500;
const maxOtherFileBytes = 1 << 20;
const unread = { unread: "in a browser, open it first" };

export const configurationName = ".polyasm.toml";
const likelyEndings = [
  `/${configurationName}`,
  "/.gitignore",
  ...languages.flatMap(({ extensions, sharedExtensions }) => [...extensions, ...sharedExtensions]),
];

const { fs } = vscode.workspace;

const isLikely = (file: vscode.Uri) =>
  likelyEndings.some((ending) => file.path.toLowerCase().endsWith(ending));

/** A large `.a` file is a static library. */
const mayBeLarge = (file: vscode.Uri) => isLikely(file) && !/\.a$/i.test(file.path);

interface Entry {
  content: Content;
  /** The time and size of a file when it was read. */
  stamp?: string;
}

export class WorkspaceCopy implements vscode.Disposable {
  private readonly changes = new vscode.EventEmitter<Files>();
  readonly onDidChange = this.changes.event;

  /** By path. */
  private readonly entries = new Map<string, Entry>();
  /** What has changed in the turn that is under way. */
  private readonly changed: Files = [];
  private readsAll = false;
  private lastTurn: Promise<unknown> = Promise.resolve();
  private readonly subscriptions: vscode.Disposable;

  /** `folders` gives the workspace's folders that are copied. The first `refresh` fills the copy. */
  constructor(private readonly folders: () => vscode.Uri[]) {
    const { workspace } = vscode;
    const watcher = workspace.createFileSystemWatcher("**/*");
    const follow = (...uris: readonly vscode.Uri[]) => {
      for (const uri of uris) if (this.covers(uri)) void this.inTurn(() => this.follow(uri));
    };
    // Not every file system has a watcher, so what the user does in VS Code is followed too.
    this.subscriptions = vscode.Disposable.from(
      watcher,
      ...[watcher.onDidCreate, watcher.onDidChange, watcher.onDidDelete].map((on) => on(follow)),
      ...[workspace.onDidSaveTextDocument, workspace.onDidCloseTextDocument].map((on) =>
        on(({ uri }) => {
          follow(uri);
        }),
      ),
      ...[workspace.onDidCreateFiles, workspace.onDidDeleteFiles].map((on) =>
        on(({ files }) => {
          follow(...files);
        }),
      ),
      workspace.onDidRenameFiles(({ files }) => {
        follow(...files.flatMap(({ oldUri, newUri }) => [oldUri, newUri]));
      }),
      workspace.onDidChangeWorkspaceFolders(() => this.refresh()),
    );
  }

  get files(): Files {
    return Array.from(this.entries, ([path, { content }]) => [path, content]);
  }

  /**
   * Looks at every file, and reads those whose time or size has changed. Resolves to the reason if
   * the copy may still lack a source.
   */
  refresh(): Promise<string | undefined> {
    return this.inTurn(async () => {
      const listing = await listFolders(this.folders());
      this.readsAll = listing.files.length <= maxFilesToReadAll;
      if (listing.gap === undefined) {
        const listed = new Set([...listing.folders, ...listing.files].map(({ path }) => path));
        this.forgetIf((path) => !listed.has(path));
      }
      return this.copy(listing);
    });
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

  /** Does the work after all earlier work, and then announces its changes. */
  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const turn = this.lastTurn.then(work).finally(() => {
      if (this.changed.length > 0) this.changes.fire(this.changed.splice(0));
    });
    this.lastTurn = turn.catch(() => undefined);
    return turn;
  }

  /** Something has happened to this file or folder. */
  private async follow(uri: vscode.Uri): Promise<void> {
    const stat = await fs.stat(uri).then(undefined, () => undefined);
    if (!stat) {
      this.forgetIf((path) => path === uri.path || path.startsWith(`${uri.path}/`));
    } else if (!(stat.type & vscode.FileType.Directory)) {
      // Its time may be too coarse to show the change.
      this.entries.delete(uri.path);
      await this.copy({ folders: [], files: [uri] });
    } else if (!this.entries.has(uri.path) && !isPassedOver(uri.path.replace(/.*\//, ""))) {
      await this.copy(await listFolders([uri]));
    }
  }

  /** Resolves as `refresh` does. */
  private async copy({ folders, files, gap }: Listing): Promise<string | undefined> {
    for (const { path } of folders) this.keep(path, { content: "folder" });
    await forEachInGroups(files, async (file) => {
      try {
        this.keep(file.path, await this.read(file));
      } catch (error) {
        this.keep(file.path, { content: { unread: String(error) } });
        if (isLikely(file)) gap ??= `${file.path} cannot be read`;
      }
    });
    return gap;
  }

  private async read(file: vscode.Uri): Promise<Entry> {
    if (!this.readsAll && !isLikely(file)) return { content: unread };
    const { mtime, size } = await fs.stat(file);
    if (size > maxOtherFileBytes && !mayBeLarge(file)) return { content: unread };
    const stamp = [mtime, size].join();
    const known = this.entries.get(file.path);
    return known?.stamp === stamp ? known : { content: await fs.readFile(file), stamp };
  }

  private keep(path: string, entry: Entry): void {
    if (this.entries.get(path)?.content !== entry.content) this.changed.push([path, entry.content]);
    this.entries.set(path, entry);
  }

  private forgetIf(isGone: (path: string) => boolean): void {
    for (const path of [...this.entries.keys()].filter(isGone)) {
      this.entries.delete(path);
      this.changed.push([path, "gone"]);
    }
  }
}
