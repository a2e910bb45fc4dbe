// The part of an instance's system that stands in for a disk in a browser. It cannot be written to.
"use strict";

const { FileKind, listingResult, statusResult } = require("./instance.cjs");

const decoder = new TextDecoder();

const namesOf = (path) => path.split("/").filter((name) => name !== "");

class MemoryFiles {
  /** Each change gets a new version, which serves as its time and as its inode. */
  #version = 1;
  #root = { version: this.#version, entries: new Map() };

  /**
   * `content` is the bytes of a file, `{ unread: reason }` for a file without them, "folder", or
   * "gone". The folders on the way are made.
   */
  set(path, content) {
    const names = namesOf(path);
    const last = names.pop();
    if (last === undefined) return;
    let folder = this.#root;
    if (content === "gone") {
      for (const name of names) folder = folder?.entries?.get(name);
      folder?.entries?.delete(last);
      return;
    }
    for (const name of names) folder = this.#folderIn(folder, name);
    if (content === "folder") this.#folderIn(folder, last);
    else folder.entries.set(last, { version: ++this.#version, content });
  }

  get system() {
    const missing = () => new Error("No such file or directory");
    const kindOf = (node) => (node.entries ? FileKind.folder : FileKind.regular);
    return {
      reasonOf: (error) => error.message,
      isWindows: () => false,
      workingFolder: () => "/",
      homeFolder: () => "",
      temporaryFolder: () => "",
      isLink: () => false,
      realPath: ({ path }) => this.#find(path)?.path,
      status: ({ path }) => {
        const node = this.#find(path)?.node;
        if (!node) return undefined;
        const { version: inode, content } = node;
        const size = content?.length ?? 0;
        const stamp = { modified: inode, changed: inode, size, device: 0, inode, hardLinks: 1 };
        return statusResult({ kind: kindOf(node), ...stamp });
      },
      listFolder: ({ path }) => {
        const entries = this.#find(path)?.node.entries;
        if (!entries) throw missing();
        return listingResult(
          Array.from(entries, ([name, node]) => ({ name, kind: kindOf(node), isLink: false })),
        );
      },
      readRegularFile: ({ path, number: mostBytes }) => {
        const node = this.#find(path)?.node;
        if (!node) throw missing();
        if (node.entries) throw new Error("not a regular file");
        if (node.content.unread) throw new Error(node.content.unread);
        return node.content.subarray(0, mostBytes);
      },
    };
  }

  #folderIn(folder, name) {
    if (!folder.entries.get(name)?.entries) {
      folder.entries.set(name, { version: ++this.#version, entries: new Map() });
    }
    return folder.entries.get(name);
  }

  /** The node that the bytes of a path lead to, and that path without `.` and `..`. */
  #find(path) {
    const names = [];
    for (const name of namesOf(decoder.decode(path))) {
      if (name === "..") names.pop();
      else if (name !== ".") names.push(name);
    }
    const node = names.reduce((folder, name) => folder?.entries?.get(name), this.#root);
    return node && path.length > 0 ? { node, path: `/${names.join("/")}` } : undefined;
  }
}

module.exports = { MemoryFiles };
