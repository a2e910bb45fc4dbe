// The packaged extension in a real VS Code. A launch is slow, so the tests share one, in order.
import assert from "node:assert/strict";
import { mkdirSync, readdirSync, readFileSync, readlinkSync, rmSync, writeFileSync } from "node:fs";
import { cp } from "node:fs/promises";
import { join, resolve } from "node:path";
import { after, before, describe, test } from "node:test";

import { testDebugging } from "./debugging.js";
import * as editor from "./editor.js";
import { extensionsFolder, launch } from "./launch.js";
import { readTable, unmarked } from "./tables.js";

const { settles, eventually } = editor;
const scratch = resolve("..");
const serverOnPath = join(scratch, "bin/polyasm");
const workspaceServer = resolve("tools/polyasm");
const nasm = readTable("detection.json").find(({ file }) => file === "nasm.asm");
const { includer, broken, mended, doubler } = readTable("programs.json");

/** The language servers that are running: their executables, by process id. */
function servers() {
  const found = new Map();
  for (const id of readdirSync("/proc").filter((name) => /^\d+$/.test(name))) {
    try {
      const file = readlinkSync(`/proc/${id}/exe`);
      const serves = readFileSync(`/proc/${id}/cmdline`, "utf8").includes("--stdio");
      if (serves && file.startsWith(`${scratch}/`)) found.set(id, file);
    } catch {
      // The process has ended, or is another user's.
    }
  }
  return found;
}
const executables = () => [...servers().values()];

let page, quit, bundledServer;

const statusItem = () => page.locator('[id="polyasm.polyasm.status"]');

/** Looks in the list, since VS Code drops pop-ups that come in quick succession. */
async function expectNotification(message) {
  await editor.command("notifications.showList");
  await page.locator(".notifications-center", { hasText: message }).waitFor();
  await editor.command("notifications.clearAll");
}

/** Chooses an entry of the open quick pick. */
async function pick(label) {
  await page.locator(".quick-input-list .monaco-list-row", { hasText: label }).first().click();
}

const lens = (title) => page.locator(".codelens-decoration a:visible", { hasText: title });

const terminalShows = (text) => page.locator(".xterm-rows:visible", { hasText: text }).waitFor();

let probes = 0;
async function expectDiagnostics() {
  await editor.open({ file: `probe-${++probes}.a36`, lines: ["jump nowhere"] });
  await settles(editor.errors, [["undefined-label", "jump ".length]]);
}

describe("VS Code", () => {
  before(async () => {
    mkdirSync(".vscode");
    writeFileSync(".vscode/settings.json", JSON.stringify({ "polyasm.path": workspaceServer }));
    await cp(serverOnPath, workspaceServer);
    ({ page, quit } = await launch());
    await editor.ready();
    const folder = readdirSync(extensionsFolder).find((name) => name.startsWith("polyasm.polyasm"));
    bundledServer = join(extensionsFolder, folder, "server/polyasm");
  });
  after(() => quit?.());

  test("no server runs for other people's files", async () => {
    await editor.open({ ...nasm, file: "first.asm" });
    assert.equal(await editor.language(), "plaintext");
    assert.deepEqual(executables(), []);
  });

  for (const row of readTable("dialects.json")) {
    const { mistake } = row;

    test(`${row.language}: is detected, and has semantic tokens`, async () => {
      await editor.open(row);
      await settles(editor.language, row.language);
      await settles(() => editor.tokenAt(row.use), row.token);
      await statusItem().getByText(`polyasm: ${row.dialect}`).waitFor();
    });

    test(`${row.language}: a mistake shows and clears`, async () => {
      await editor.replace(mistake.at, 0, unmarked(mistake.typed));
      await settles(editor.errors, [[mistake.code, await editor.place(mistake.typed)]]);
      await page.locator(".squiggly-error").first().waitFor({ state: "attached" });
      await editor.replace(mistake.typed, 1, mistake.mend);
      await settles(editor.errors, []);
    });

    test(`${row.language}: definition jumps`, async () => {
      await editor.moveTo(row.use);
      await editor.command("editor.action.revealDefinition");
      await settles(editor.cursor, await editor.place(row.definition));
    });

    test(`${row.language}: hover answers`, async () => {
      await editor.moveTo(row.use);
      await editor.command("editor.action.showHover");
      await page.locator(".monaco-hover:visible", { hasText: row.name }).waitFor();
      await page.keyboard.press("Escape");
    });

    test(`${row.language}: rename edits the buffer`, async () => {
      const renamed = (await editor.text()).replaceAll(row.name, "renamed");
      await editor.moveTo(row.use);
      await page.keyboard.press("F2");
      const input = page.locator("input.rename-input:focus");
      await input.fill("renamed");
      await input.press("Enter");
      await settles(editor.text, renamed);
    });
  }

  test("files get our languages only if they are ours", async () => {
    const rows = readTable("detection.json");
    // Ours come last: once they have changed language, the others would have too.
    rows.sort((a, b) => Number(a.language !== null) - Number(b.language !== null));
    for (const { file, header, lines } of rows) {
      writeFileSync(file, `${header ? `${header}\n`.repeat(2000) : ""}${lines.join("\n")}\n`);
    }
    const languages = () =>
      editor.inside(
        async (vscode, files) => {
          const found = [];
          for (const file of files) found.push(await vscode.workspace.openTextDocument(file));
          return found.map(({ languageId }) => languageId);
        },
        rows.map(({ file }) => resolve(file)),
      );
    await settles(
      languages,
      rows.map(
        ({ file, language }) => language ?? (file.endsWith(".md") ? "markdown" : "plaintext"),
      ),
    );
  });

  test("the manifest has the languages of languages.json, less the shared extensions", () => {
    const { contributes } = readTable("../../editors/vscode/package.json");
    assert.deepEqual(
      contributes.languages.map(({ id, aliases, extensions = [] }) => [id, aliases[0], extensions]),
      readTable("../../editors/languages.json").map((language) => [
        language.id,
        language.title,
        language.extensions.filter((each) => !language.sharedExtensions.includes(each)),
      ]),
    );
  });

  test("the user's choice of language stands", async () => {
    await editor.configure("files.associations", { "associated.asm": "clojure" });
    await editor.open({ file: "associated.asm", lines: ["(write 1)"] });
    await editor.open({ file: "chosen.asm", lines: ["(write 1)"] });
    await settles(editor.language, "asm-sexp");
    await editor.inside(async (vscode) => {
      const { document } = vscode.window.activeTextEditor;
      await vscode.languages.setTextDocumentLanguage(document, "clojure");
    });
    await editor.open({ file: "later.asm", lines: ["(write 1)"] });
    await settles(editor.language, "asm-sexp");
    const languages = await editor.inside((vscode) =>
      vscode.workspace.textDocuments
        .filter(({ fileName }) => /(associated|chosen)\.asm$/.test(fileName))
        .map(({ languageId }) => languageId),
    );
    assert.deepEqual(languages, ["clojure", "clojure"]);
  });

  for (const [file, line, word, commented] of [
    ["word.a36", "a.b'+1", "a.b'", "; a.b'+1"],
    ["word.nuvm", "a-b:", "a-b", "# a-b:"],
    ["word.wsa", "a.b-2:", "a.b-2", "; a.b-2:"],
    ["word.asm", "(str->num? x)", "str->num?", "# (str->num? x)"],
    ["word.mg", "é_2-b", "é_2", "# é_2-b"],
  ]) {
    test(`knows the words and comments of ${file}`, async () => {
      await editor.open({ file, lines: [line] });
      const wordAtStart = () =>
        editor.inside(
          ({
            window: {
              activeTextEditor: { document },
            },
          }) => document.getText(document.getWordRangeAtPosition(document.positionAt(1))),
        );
      await settles(wordAtStart, word);
      await editor.command("editor.action.commentLine");
      await settles(editor.text, `${commented}\n`);
    });
  }

  test("the module snippet is a valid module", async () => {
    await editor.open({ file: "snippet.nuvm", lines: ["return"] });
    await eventually(async () => assert.notDeepEqual(await editor.errors(), []));
    await editor.command("editor.action.selectAll");
    await editor.inside((vscode) =>
      vscode.commands.executeCommand("editor.action.insertSnippet", { name: "A module" }),
    );
    await settles(editor.errors, []);
    assert.match(await editor.text(), /\.procedure @main 1/);
  });

  test("the status item changes the dialect", async () => {
    await editor.open({ file: "misnamed.nuvm", lines: ["jump nowhere"] });
    await statusItem().click();
    await pick("Choose Dialect");
    await pick("Dauug|36");
    await settles(editor.language, "dauug36");
    await settles(editor.errors, [["undefined-label", "jump ".length]]);
  });

  test("the status item changes the flavour, and comments follow it", async () => {
    await editor.open({ file: "flavoured [1].wsa", lines: ["push 1"] });
    await statusItem().getByText("whitespace").click();
    await pick("Choose Flavour");
    await pick("wconrad");
    await statusItem().getByText("whitespace · wconrad").waitFor();
    await editor.command("editor.action.commentLine");
    await settles(editor.text, "# push 1\n");

    await statusItem().click();
    await pick("Choose Flavour");
    await pick("Automatic");
    await statusItem().getByText("wconrad").waitFor({ state: "detached" });
  });

  test("settings reach the server, and one that starts later", async () => {
    const raised = [["unused-register", "unsigned ".length]];
    await editor.open({ file: "unused.a36", lines: ["unsigned spare"] });
    await editor.configure("polyasm.severity", { "unused-register": "error" });
    await settles(editor.errors, raised);
    await editor.command("polyasm.restart");
    await editor.open({ file: "unused-too.a36", lines: ["unsigned spare"] });
    await settles(editor.errors, raised);
    await editor.configure("polyasm.severity");
    await settles(editor.errors, []);
  });

  test("mistakes show in a closed file, and follow the file that it includes", async () => {
    editor.write(broken);
    editor.write(includer);
    await settles(() => editor.markedLines(includer.file), [2, 3]);
    editor.write(mended);
    await settles(() => editor.markedLines(includer.file), [3]);
  });

  test("an error goes when the included file is mended in another buffer", async () => {
    await editor.open(includer);
    await editor.open(broken);
    await settles(() => editor.markedLines(includer.file), [2, 3]);
    await editor.replace("gre‸at", 1, "e");
    await settles(() => editor.markedLines(includer.file), [3]);
    await editor.command("workbench.action.files.save");
  });

  test("reference counts show once they are switched on, and lead to the uses", async () => {
    await editor.open(mended);
    await settles(() => editor.tokenAt("‸greet:"), "function");
    assert.deepEqual(await editor.lenses(), []);
    await editor.configure("polyasm.codeLens.references", true);
    await lens("1 reference").click();
    await page.locator(".peekview-widget .ref-tree", { hasText: "call greet" }).waitFor();
    await editor.command("closeReferenceSearch");
    await editor.configure("polyasm.codeLens.references");
    await settles(editor.lenses, []);
  });

  test("an include follows a file that is renamed", async () => {
    await editor.open(mended);
    await editor.command("workbench.files.action.showActiveFileInExplorer");
    await editor.command("renameFile");
    const input = page.locator(".explorer-item input");
    await input.fill("hello.wsa");
    await input.press("Enter");
    await page.locator(".monaco-dialog-box").getByRole("button", { name: "OK" }).click();
    const firstLine = () =>
      editor.inside(
        async (vscode, path) => (await vscode.workspace.openTextDocument(path)).lineAt(0).text,
        resolve(includer.file),
      );
    await settles(firstLine, 'include "lib/hello.wsa"');
  });

  test("the restart command replaces the server", async () => {
    const [old] = servers().keys();
    await editor.command("polyasm.restart");
    await settles(() => [servers().size, servers().has(old)], [1, false]);
    await expectDiagnostics();
  });

  test("a server that dies with messages waiting for it is replaced", async () => {
    const [old] = servers().keys();
    process.kill(Number(old), "SIGSTOP");
    await editor.open({ file: "fills-the-pipe.a36", lines: Array(20_000).fill("; ".repeat(20)) });
    for (let i = 0; i < 5; i++) await editor.open({ file: `waits-${i}.a36`, lines: ["nop"] });
    process.kill(Number(old), "SIGKILL");
    await settles(() => [servers().size, servers().has(old)], [1, false]);
    await expectDiagnostics();
  });

  test("a program that is no server is reported, and can be replaced", async () => {
    await editor.command("notifications.clearAll");
    await editor.configure("polyasm.path", "/bin/false");
    await expectNotification("/bin/false did not start");
    await statusItem().getByText("no server").waitFor();
    await editor.configure("polyasm.path");
    await expectDiagnostics();
    await settles(executables, [bundledServer]);
  });

  test("an untrusted workspace cannot choose the executable", async () => {
    assert.equal(await editor.inside((vscode) => vscode.workspace.isTrusted), false);
    assert.deepEqual(executables(), [bundledServer]);

    await editor.configure("polyasm.path", "tools/polyasm");
    await expectNotification("needs a trusted workspace");
    await settles(executables, []);
    await editor.configure("polyasm.path");
    await settles(executables, [bundledServer]);
  });

  test("an untrusted workspace runs no program", async () => {
    await editor.open({ ...doubler, file: "untrusted.wsa" });
    await statusItem().getByText("whitespace").waitFor();
    assert.deepEqual(await editor.lenses(), []);
    await assert.rejects(editor.command("polyasm.run"), /needs a trusted workspace/);
    await assert.rejects(editor.command("polyasm.debug"), /needs a trusted workspace/);
  });

  test("without a server of its own, the extension takes the one on the PATH", async () => {
    rmSync(bundledServer);
    await editor.command("polyasm.restart");
    await settles(executables, [serverOnPath]);
    await expectDiagnostics();
  });

  test("without any server, it says what to do", async () => {
    rmSync(serverOnPath);
    // A finished package has the WebAssembly too.
    rmSync(join(bundledServer, "../../wasm"), { recursive: true, force: true });
    await editor.command("polyasm.restart");
    await expectNotification("Install it on the PATH, or set polyasm.path");
    await statusItem().getByText("no server").waitFor();
  });

  test("the log names the executable", async () => {
    const logs = join(process.env.HOME, "data/logs");
    await eventually(() => {
      const log = readdirSync(logs, { recursive: true }).find((name) =>
        name.endsWith("polyasm.log"),
      );
      assert.ok(readFileSync(join(logs, log), "utf8").includes(`Starting ${serverOnPath}`));
    });
  });

  test("a trusted workspace chooses the executable", async () => {
    await editor.command("workbench.trust.manage");
    await page
      .locator(".workspace-trust-editor")
      .getByRole("button", { name: /^Trust\b/ })
      .first()
      .click();
    await settles(executables, [workspaceServer]);
    await editor.ready();
    await expectDiagnostics();
  });

  test("only a whole Whitespace program has the lenses Run and Debug", async () => {
    await editor.open({ file: "whole.wsa", lines: ['include "part.wsa"', "end"] });
    await settles(editor.lenses, [
      [1, "Run"],
      [1, "Debug"],
    ]);
    for (const [row, dialect] of [
      [{ file: "part.wsa", lines: ["end"] }, "whitespace"],
      [{ file: "other.a36", lines: ["nop"] }, "dauug36"],
      [{ ...mended, file: "library.wsa" }, "whitespace"],
    ]) {
      await editor.open(row);
      await statusItem().getByText(dialect).waitFor();
      await settles(editor.lenses, []);
    }
    await editor.open({ file: "other.a36", lines: ["nop"] });
    await assert.rejects(editor.command("polyasm.run"), /Only Whitespace/);
  });

  test("the lens saves the program, and runs it in a terminal with input", async () => {
    // Else VS Code itself would save it before any task.
    await editor.configure("task.saveBeforeRun", "never");
    await editor.open({ file: doubler.file, lines: ["end"] });
    await editor.replace("‸end", "end".length, doubler.lines.join("\n"));
    await lens("Run").click();
    await terminalShows("?");
    await page.keyboard.type("617\n");
    await terminalShows(/1234.*press any key to close/);
  });

  test("the command keeps to the flavour of the settings, and the status shows", async () => {
    await editor.configure("polyasm.files", [{ glob: "declared.wsa", flavour: "wconrad" }]);
    await editor.open({ ...doubler, file: "declared.wsa" });
    await statusItem().getByText("wconrad").waitFor();
    await page.keyboard.press("F1");
    await page.keyboard.type("polyasm: Run");
    await pick("polyasm: Run");
    await terminalShows(/exit code: 1/);
  });

  testDebugging(() => page);
});
