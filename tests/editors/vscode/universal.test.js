// The universal package, whose only server is WebAssembly. The argument is `vscode` or `web`.
import assert from "node:assert/strict";
import { after, before, describe, test } from "node:test";

import { testDebugging } from "./debugging.js";
import * as editor from "./editor.js";
import { launchWeb } from "./launch-web.js";
import { launch } from "./launch.js";
import { readTable, unmarked } from "./tables.js";

const { settles } = editor;
const isWeb = process.argv[2] === "web";
const dialects = readTable("dialects.json");
const { includer, broken, mended, doubler } = readTable("programs.json");
const configured = { file: "configured/program.txt", lines: ["jump nowhere"] };

const nestingLimit = 300;
/** Each shape takes other paths through the parsers. */
const nestings = [
  ["brackets.mg", "[", "]"],
  ["calls.mg", "f(", ")"],
  ["forms.mg", "do\n", "\nenddo"],
  ["strings.mg", '"\\(', ')"'],
  ["elements.mg", "<a>", "</a>", ""],
  ["lists.asm", "(do ", ")"],
  ["lambdas.asm", "(lambda x ", ")"],
].flatMap(([name, opener, closer, item = "1"]) =>
  [nestingLimit, 1001].map((depth) => ({
    file: `${depth}-${name}`,
    lines: [
      `# polyasm: dialect=${name.endsWith(".mg") ? "monogram" : "asm-sexp"}`,
      opener.repeat(depth) + item + closer.repeat(depth),
    ],
    isTooDeep: depth > nestingLimit,
  })),
);

/** Calls `action(vscode, uri, ...values)` inside VS Code, for a file of the workspace. */
const withFile = (file, action, ...values) =>
  editor.inside(
    `(vscode, file, ...values) => (${action})(
      vscode, vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, file), ...values)`,
    file,
    ...values,
  );

const show = ({ file }) =>
  withFile(file, async (vscode, uri) => void (await vscode.window.showTextDocument(uri)));

const textOf = ({ file }) =>
  withFile(file, async (vscode, uri) => (await vscode.workspace.openTextDocument(uri)).getText());

const overwrite = ({ file, lines }) =>
  withFile(
    file,
    (vscode, uri, text) => vscode.workspace.fs.writeFile(uri, new TextEncoder().encode(text)),
    lines.join("\n"),
  );

const errorCodes = async () => (await editor.errors()).map(([code]) => code);

let page, quit;

describe(isWeb ? "VS Code for the Web" : "VS Code without a native server", () => {
  before(async () => {
    const rule = ["[[files]]", 'glob = "*.txt"', 'dialect = "dauug36"'];
    const configuration = { file: "configured/.polyasm.toml", lines: rule };
    [...dialects, includer, broken, configured, configuration].forEach(editor.write);
    const launched = await (isWeb ? launchWeb() : launch());
    ({ page, quit } = launched);
    if (isWeb) editor.useBridge(launched.bridge);
    await editor.ready();
  });
  after(() => quit?.());

  for (const row of dialects) {
    test(`${row.language}: has colours, a diagnostic and a definition`, async () => {
      await show(row);
      await settles(editor.language, row.language);
      await settles(() => editor.tokenAt(row.use), row.token);

      const { mistake } = row;
      await editor.replace(mistake.at, 0, unmarked(mistake.typed));
      await settles(editor.errors, [[mistake.code, await editor.place(mistake.typed)]]);
      await page.locator(".squiggly-error").first().waitFor({ state: "attached" });
      await editor.replace(mistake.typed, 1, mistake.mend);
      await settles(editor.errors, []);

      await editor.moveTo(row.use);
      await editor.command("editor.action.revealDefinition");
      await settles(editor.cursor, await editor.place(row.definition));
    });
  }

  test("a .polyasm.toml gives a file its language", async () => {
    await show(configured);
    await settles(errorCodes, ["undefined-label"]);
  });

  test("an error goes when the closed file that is included changes", async () => {
    await show(includer);
    await settles(errorCodes, ["undefined-label", "undefined-label"]);
    await overwrite(mended);
    await settles(errorCodes, ["undefined-label"]);
  });

  test("a rename crosses the include", async () => {
    await editor.moveTo("call ‸greet");
    await page.keyboard.press("F2");
    const input = page.locator("input.rename-input:focus");
    await input.fill("wave");
    await input.press("Enter");
    await settles(async () => (await textOf(includer)).includes("call wave"), true);
    await settles(async () => (await textOf(mended)).startsWith("wave:"), true);
  });

  test("an include follows a file that is moved", async () => {
    await withFile(mended.file, (vscode, uri) => {
      const move = new vscode.WorkspaceEdit();
      move.renameFile(uri, vscode.Uri.joinPath(uri, "../hello.wsa"));
      void vscode.workspace.applyEdit(move);
    });
    await page.locator(".monaco-dialog-box").getByRole("button", { name: "OK" }).click();
    await settles(async () => (await textOf(includer)).includes("lib/hello.wsa"), true);
    await show(includer);
    await settles(errorCodes, ["undefined-label"]);
  });

  test("nesting at the limit, and past it, does not end the server", async () => {
    const workers = new Set(page.workers());
    for (const row of nestings) {
      await overwrite(row);
      await show(row);
      await settles(() => editor.tokenAt("# poly‸asm"), "comment");
      await settles(async () => (await errorCodes()).includes("nesting-too-deep"), row.isTooDeep);
      await editor.inside(async (vscode) => {
        const { uri, lineCount } = vscode.window.activeTextEditor.document;
        const ask = (what, ...more) => vscode.commands.executeCommand(what, uri, ...more);
        const middle = vscode.window.activeTextEditor.document.positionAt(
          vscode.window.activeTextEditor.document.offsetAt(new vscode.Position(lineCount, 0)) / 2,
        );
        await ask("vscode.executeDocumentSymbolProvider");
        await ask("vscode.executeFoldingRangeProvider");
        await ask("vscode.executeHoverProvider", middle);
        await ask("vscode.executeCompletionItemProvider", middle);
        await ask("vscode.executeFormatDocumentProvider", { tabSize: 2, insertSpaces: true });
      });
    }
    // The client would start a server anew that has ended, and say so in its log.
    assert.deepEqual(
      [...workers].filter((worker) => !page.workers().includes(worker)),
      [],
    );
    await editor.command("polyasm.showLog");
    const log = () =>
      editor.inside((vscode) =>
        vscode.workspace.textDocuments.find(({ uri }) => uri.scheme === "output")?.getText(),
      );
    await editor.eventually(async () =>
      assert.match(await log(), isWeb ? /Starting The WebAssembly/ : /Starting .*polyasm\.cjs/),
    );
    assert.doesNotMatch(await log(), /polyasm: |restart/);
  });

  test("a program runs in a terminal, with input", { skip: isWeb && "it has none" }, async () => {
    await editor.command("workbench.trust.manage");
    await page
      .locator(".workspace-trust-editor")
      .getByRole("button", { name: /^Trust\b/ })
      .first()
      .click();
    await settles(() => editor.inside((vscode) => vscode.workspace.isTrusted), true);
    await editor.open(doubler);
    await editor.command("polyasm.run");
    const terminalShows = (text) =>
      page.locator(".xterm-rows:visible", { hasText: text }).waitFor();
    await terminalShows("?");
    await page.keyboard.type("618");
    await page.keyboard.press("Backspace");
    await page.keyboard.type("7\n");
    await terminalShows(/1234.*press any key to close/);

    await editor.open({ file: "flood.wsa", lines: ["again: push 122 printc jmp again"] });
    await editor.command("polyasm.run");
    await terminalShows("zzzz");
    await page.keyboard.press("Control+C");
    await terminalShows(/exit code: 1/);
  });

  if (!isWeb) testDebugging(() => page);
});
