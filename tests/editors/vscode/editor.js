// A user's hands and eyes in the VS Code that launch.js has opened.
import assert from "node:assert/strict";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { dirname, resolve } from "node:path";
import { json } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";

import { bridgeSocket } from "./launch.js";
import { offsetOf } from "./tables.js";

let bridge = async (source, values) => {
  const call = request({ socketPath: bridgeSocket, method: "POST", agent: false });
  call.end(JSON.stringify({ source, values }));
  const [response] = await once(call, "response");
  const { result, error } = await json(response);
  if (error) throw new Error(error);
  return result;
};

/** Turns to the VS Code that launch-web.js has opened. */
export function useBridge(other) {
  bridge = other;
}

/** Calls `action(vscode, ...values)` inside VS Code. It sees no other variable of the caller. */
export const inside = (action, ...values) => bridge(action.toString(), values);

/** Repeats a check until it passes. When time runs out, its last failure is thrown. */
export async function eventually(check, seconds = 30) {
  const deadline = Date.now() + seconds * 1000;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(50);
    }
  }
}

/** Waits until `read()` gives the expected value. */
export const settles = (read, expected) =>
  eventually(async () => assert.deepEqual(await read(), expected));

/** Waits until both extensions are active. */
export const ready = () =>
  eventually(async () => {
    assert.ok(await inside((vscode) => vscode.extensions.getExtension("polyasm.polyasm").isActive));
  }, 120);

export const command = (name) =>
  inside(async (vscode, id) => void (await vscode.commands.executeCommand(id)), name);

/** Changes a user setting; without a value, removes it. */
export const configure = (key, value) =>
  inside(
    (vscode, name, given) =>
      vscode.workspace.getConfiguration().update(name, given ?? undefined, true),
    key,
    value,
  );

/** Writes the file of a row. */
export function write({ file, lines }) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, `${lines.join("\n")}\n`);
}

/** Writes the file of a row, and shows it. */
export async function open({ file, lines }) {
  write({ file, lines });
  await inside(async (vscode, path) => {
    await vscode.window.showTextDocument(vscode.Uri.file(path));
  }, resolve(file));
}

export const language = () =>
  inside((vscode) => vscode.window.activeTextEditor.document.languageId);

export const text = () => inside((vscode) => vscode.window.activeTextEditor.document.getText());

export const place = async (marked) => offsetOf(marked, await text());

export const cursor = () =>
  inside(({ window: { activeTextEditor: editor } }) =>
    editor.document.offsetAt(editor.selection.start),
  );

export async function moveTo(marked) {
  await inside(
    async (vscode, offset) => {
      const editor = vscode.window.activeTextEditor;
      const position = editor.document.positionAt(offset);
      editor.selection = new vscode.Selection(position, position);
      // A round trip to the window, which a key could otherwise reach before the selection.
      await vscode.commands.executeCommand("noop");
    },
    await place(marked),
  );
}

/** Replaces `length` characters at a place. */
export async function replace(marked, length, replacement) {
  const done = await inside(
    (vscode, from, to, newText) => {
      const editor = vscode.window.activeTextEditor;
      const range = new vscode.Range(...[from, to].map((at) => editor.document.positionAt(at)));
      return editor.edit((edit) => edit.replace(range, newText));
    },
    await place(marked),
    (await place(marked)) + length,
    replacement,
  );
  assert.ok(done, "VS Code refused the edit");
}

/** The code and offset of each error in the active document. */
export const errors = () =>
  inside((vscode) => {
    const { document } = vscode.window.activeTextEditor;
    return vscode.languages
      .getDiagnostics(document.uri)
      .filter(({ severity }) => severity === vscode.DiagnosticSeverity.Error)
      .map(({ code, range }) => [code.value ?? code, document.offsetAt(range.start)]);
  });

/** The type of the semantic token that covers a place. */
export async function tokenAt(marked) {
  return inside(
    async (vscode, offset) => {
      const { document } = vscode.window.activeTextEditor;
      const ask = (what) => vscode.commands.executeCommand(`vscode.provide${what}`, document.uri);
      const { tokenTypes } = await ask("DocumentSemanticTokensLegend");
      const { data } = await ask("DocumentSemanticTokens");
      for (let at = 0, line = 0, column = 0; at < data.length; at += 5) {
        line += data[at];
        column = (data[at] === 0 ? column : 0) + data[at + 1];
        const start = document.offsetAt(new vscode.Position(line, column));
        if (start <= offset && offset < start + data[at + 2]) return tokenTypes[data[at + 3]];
      }
      return null;
    },
    await place(marked),
  );
}

/** The lines, from 1, of the diagnostics of a file, which need not be open. */
export const markedLines = (file) =>
  inside(
    (vscode, path) =>
      vscode.languages
        .getDiagnostics(vscode.Uri.file(path))
        .map(({ range }) => range.start.line + 1)
        .sort(),
    resolve(file),
  );

/** The line, from 1, and the title of each code lens in the active document. */
export const lenses = () =>
  inside(async (vscode) => {
    const { uri } = vscode.window.activeTextEditor.document;
    const found = await vscode.commands.executeCommand("vscode.executeCodeLensProvider", uri);
    return found.map((lens) => [lens.range.start.line + 1, lens.command.title]);
  });
