// The part of an instance's system that reaches the disk through Node.js.
"use strict";

const fs = require("node:fs");
const os = require("node:os");
const { dirname } = require("node:path");
const { getSystemErrorMap } = require("node:util");

const { FileKind, listingResult, statusResult } = require("./instance.cjs");

const isWindows = process.platform === "win32";
const { O_RDONLY, O_WRONLY, O_NONBLOCK = 0, O_NOCTTY = 0, W_OK } = fs.constants;
const modeBits = 0o7777;

/**
 * Elsewhere a name is any bytes, which need not be UTF-8. On Windows it must be a string, for
 * Node.js to lift the limit of 260 characters.
 */
function systemPath(bytes) {
  const path = Buffer.from(bytes);
  if (!isWindows) return path;
  return /(^|\/)nul$/i.test(path) ? os.devNull : path.toString();
}

/** The path of an entry of the folder that `choose` finds for the path. */
function entryOf(path, name, choose = (folder) => folder) {
  // Latin-1 keeps every byte.
  const folder = choose(Buffer.from(path).toString("latin1"));
  return Buffer.concat([Buffer.from(folder.replace(/\/?$/, "/"), "latin1"), Buffer.from(name)]);
}

/** What cannot be reached counts as absent. */
function orNothing(look) {
  try {
    return look();
  } catch {
    return undefined;
  }
}

/** As the C library would word it. */
function reasonOf(error) {
  const text = getSystemErrorMap().get(error.errno)?.[1];
  return text ? text[0].toUpperCase() + text.slice(1) : error.message;
}

function kindOf(entry) {
  if (!entry) return FileKind.missing;
  if (entry.isFile()) return FileKind.regular;
  return entry.isDirectory() ? FileKind.folder : FileKind.other;
}

const statOf = (path) =>
  orNothing(() => fs.statSync(systemPath(path), { bigint: true, throwIfNoEntry: false }));

function status({ path }) {
  const stat = statOf(path);
  if (!stat) return undefined;
  return statusResult({
    kind: kindOf(stat),
    modified: stat.mtimeNs,
    // FAT has no such time, and gives one before 1970.
    changed: stat.ctimeNs > 0 ? stat.ctimeNs : stat.mtimeNs,
    size: stat.size,
    device: stat.dev,
    inode: stat.ino,
    hardLinks: stat.nlink,
  });
}

const isLink = ({ path }) =>
  orNothing(() => fs.lstatSync(systemPath(path), { throwIfNoEntry: false })?.isSymbolicLink());

function realPath({ path }) {
  const real = orNothing(() => fs.realpathSync.native(systemPath(path), "buffer"));
  // Some drivers on Windows cannot tell.
  return real ?? (isWindows ? orNothing(() => fs.realpathSync(systemPath(path))) : undefined);
}

function listFolder({ path }) {
  const encoding = isWindows ? "utf8" : "buffer";
  const entries = fs.readdirSync(systemPath(path), { encoding, withFileTypes: true });
  return listingResult(
    entries.map((entry) => {
      const { name } = entry;
      if (!entry.isSymbolicLink()) return { name, kind: kindOf(entry), isLink: false };
      // On Windows, a listing takes any reparse point for a link, such as a folder of OneDrive.
      const linked = entryOf(path, name);
      return { name, kind: kindOf(statOf(linked)), isLink: isLink({ path: linked }) === true };
    }),
  );
}

function usingFile(path, flags, use) {
  const file = fs.openSync(systemPath(path), flags);
  try {
    return use(file);
  } finally {
    fs.closeSync(file);
  }
}

function readRegularFile({ path, number: mostBytes }) {
  // Merely opening a device can have effects. O_NONBLOCK covers a swap between the two calls.
  const stat = fs.statSync(systemPath(path));
  if (!stat.isFile()) throw new Error("not a regular file");
  return usingFile(path, O_RDONLY | O_NONBLOCK | O_NOCTTY, (file) => {
    let bytes = Buffer.allocUnsafe(Math.min(stat.size + 1, mostBytes));
    let size = 0;
    while (size < mostBytes) {
      if (size === bytes.length) bytes = Buffer.concat([bytes], Math.min(2 * size, mostBytes));
      const count = fs.readSync(file, bytes, size, bytes.length - size, null);
      if (count === 0) break;
      size += count;
    }
    return bytes.subarray(0, size);
  });
}

/** The file that is being written, and will then take the place of its target. */
let draft;

function openDraft(target, mode) {
  for (let attempt = 0; ; ++attempt) {
    const path = systemPath(entryOf(target, `.polyasm-${process.pid}-${attempt}`, dirname));
    try {
      return { path, target: systemPath(target), file: fs.openSync(path, "wx", mode) };
    } catch (error) {
      if (error.code === "EEXIST") continue;
      throw new Error(`no file can be made in its folder: ${reasonOf(error)}`, { cause: error });
    }
  }
}

function closeDraft() {
  const { file } = draft;
  draft.file = undefined;
  if (file !== undefined) fs.closeSync(file);
}

function dropDraft() {
  orNothing(closeDraft);
  orNothing(() => fs.unlinkSync(draft.path));
}

function orDropDraft(work) {
  try {
    return work();
  } catch (error) {
    dropDraft();
    throw error;
  }
}

/** Gives the draft the old owner and group, or else the group, as far as we may. */
function copyOwnership(old) {
  const sameOwner = -1;
  for (const owner of [old.uid, sameOwner]) {
    try {
      return fs.fchownSync(draft.file, owner, old.gid);
    } catch (error) {
      if (!["EPERM", "EINVAL", "ENOTSUP"].includes(error.code)) throw error;
    }
  }
}

/** Returns the owner and group of the target and of the draft, and the mode that both will have. */
function beginDraft({ path, bytes }) {
  const old = fs.statSync(systemPath(path), { throwIfNoEntry: false });
  if (old) fs.accessSync(systemPath(path), W_OK);
  draft = openDraft(path, old ? 0o600 : 0o666);
  return orDropDraft(() => {
    fs.writeFileSync(draft.file, bytes);
    if (old) copyOwnership(old);
    const made = fs.fstatSync(draft.file);
    const { uid, gid, mode } = old ?? made;
    draft.mode = mode & modeBits;
    return [uid, gid, made.uid, made.gid, draft.mode];
  });
}

function commitDraft() {
  orDropDraft(() => {
    // The mode comes last, because writing and changing the owner both clear the set-ID bits.
    if (!isWindows) fs.fchmodSync(draft.file, draft.mode);
    fs.fsyncSync(draft.file);
    closeDraft();
    fs.renameSync(draft.path, draft.target);
  });
}

let logFile;

function openLog({ path }) {
  fs.mkdirSync(systemPath(entryOf(path, "", dirname)), { recursive: true });
  logFile = fs.openSync(systemPath(path), "a");
}

const nodeFiles = {
  reasonOf,
  isWindows: () => isWindows,
  workingFolder: () => orNothing(() => process.cwd()),
  homeFolder: () => process.env[isWindows ? "USERPROFILE" : "HOME"],
  temporaryFolder: () => os.tmpdir(),
  status,
  isLink,
  realPath,
  listFolder,
  readRegularFile,
  beginDraft,
  commitDraft,
  dropDraft,
  writeInPlace: ({ path, bytes }) =>
    usingFile(path, O_WRONLY, (file) => fs.writeFileSync(file, bytes)),
  openLog,
  appendToLog: ({ bytes }) => void orNothing(() => fs.writeFileSync(logFile, bytes)),
};

module.exports = { nodeFiles };
