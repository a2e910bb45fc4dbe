// Lists the files and folders of a workspace through `workspace.fs`.
import * as vscode from "vscode";

/** Past this many files and folders, the rest is not listed. */
const maxEntries = 20_000;
const callsAtOnce = 16;

export interface Listing {
  folders: vscode.Uri[];
  files: vscode.Uri[];
  /** Why some may be missing. */
  gap?: string;
}

/** The server walks none of these either. */
export const isPassedOver = (folderName: string) =>
  folderName.startsWith(".") || folderName === "node_modules";

export async function forEachInGroups<Item>(items: Item[], work: (item: Item) => Promise<void>) {
  for (let at = 0; at < items.length; at += callsAtOnce) {
    await Promise.all(items.slice(at, at + callsAtOnce).map(work));
  }
}

/** These folders, and what lies below them. */
export async function listFolders(tops: vscode.Uri[]): Promise<Listing> {
  const listing: Listing = { folders: [...tops], files: [] };
  for (let level = tops; level.length > 0;) {
    const below: vscode.Uri[] = [];
    await forEachInGroups(level, async (folder) => {
      if (listing.folders.length + listing.files.length >= maxEntries) {
        listing.gap = `the workspace has more than ${String(maxEntries)} files`;
        return;
      }
      const entries = await vscode.workspace.fs.readDirectory(folder).then(undefined, () => {
        listing.gap = `the folder ${folder.path} cannot be read`;
        return [];
      });
      for (const [name, type] of entries) {
        const entry = vscode.Uri.joinPath(folder, name);
        if (type & vscode.FileType.File) listing.files.push(entry);
        // A link to a folder has a further bit.
        if (type !== vscode.FileType.Directory) continue;
        listing.folders.push(entry);
        if (!isPassedOver(name)) below.push(entry);
      }
    });
    level = below;
  }
  return listing;
}
