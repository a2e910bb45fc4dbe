// Node.js for Windows drives polyasm.exe and the npm package, as an editor and a shell there would.
// NATIVE and LAUNCHER name the two.
"use strict";

const assert = require("node:assert/strict");
const { spawn, spawnSync } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const { createRequire } = require("node:module");
const { tmpdir } = require("node:os");
const { dirname, join, normalize } = require("node:path");
const { describe, test } = require("node:test");
const { fileURLToPath, pathToFileURL } = require("node:url");

const rpc = createRequire(join(__dirname, "../editors/vscode/"))("vscode-jsonrpc/node");
const dap = createRequire(join(__dirname, "../dap/"))("@vscode/debugadapter-testsupport");

const programs = {
  "polyasm.exe": [process.env.NATIVE],
  "the npm package": [process.execPath, process.env.LAUNCHER],
};

/** VS Code writes the first, and Neovim, Emacs and Node.js the second. */
const spellings = {
  "c%3A": (path) => pathToFileURL(path).href.replace("/C:/", "/c%3A/"),
  "C:": (path) => pathToFileURL(path).href,
};

const mainText = 'include "Bücher/grüße.wsa"\r\n    call greet\r\n    jmp lost\r\n';
const libraryText = "greet:\r\n    ret\r\n";

function makeProject(context, text = mainText) {
  const top = fs.mkdtempSync(join(tmpdir(), "polyasm-"));
  context.after(() => fs.rmSync(top, { recursive: true }));
  assert.match(top, /^C:\\/);
  const folder = join(top, "Büro 1");
  const [main, library] = [join(folder, "main.wsa"), join(folder, "Bücher", "grüße.wsa")];
  fs.mkdirSync(dirname(library), { recursive: true });
  fs.writeFileSync(main, text);
  fs.writeFileSync(library, libraryText);
  return { folder, main, library };
}

/** Calls `use` with the means of an editor, and then sees that the server ends in good order. */
async function withServer([command, ...words], uriOf, root, use) {
  const child = spawn(command, [...words, "--stdio"]);
  const exit = once(child, "exit");
  const server = rpc.createMessageConnection(child.stdout, child.stdin);
  server.listen();
  try {
    const capabilities = { textDocument: { diagnostic: {} } };
    await server.sendRequest("initialize", { processId: process.pid, capabilities, ...root });
    const ask = (method, path, more) =>
      server.sendRequest(`textDocument/${method}`, { textDocument: { uri: uriOf(path) }, ...more });
    await use({
      server,
      ask,
      codes: async (path) => (await ask("diagnostic", path)).items.map(({ code }) => code),
      open: (path, text = fs.readFileSync(path, "utf8")) =>
        server.sendNotification("textDocument/didOpen", {
          textDocument: { uri: uriOf(path), languageId: "wsa", version: 1, text },
        }),
    });
    await server.sendRequest("shutdown");
    await server.sendNotification("exit");
    assert.deepEqual(await exit, [0, null]);
  } finally {
    server.dispose();
    child.kill();
  }
}

const call = { position: { line: 1, character: 10 } };
const editedFiles = (edit) =>
  Object.keys(edit.changes)
    .map((uri) => fileURLToPath(uri).replace(/^c:/, "C:"))
    .sort();

for (const [name, program] of Object.entries(programs)) {
  const run = (cwd, words, input) =>
    spawnSync(program[0], [...program.slice(1), ...words], { cwd, input, encoding: "utf8" });

  describe(name, () => {
    for (const [drive, uriOf] of Object.entries(spellings)) {
      test(`serves a project with an include, with the drive spelt ${drive}`, async (context) => {
        const { folder, main, library } = makeProject(context);
        await withServer(program, uriOf, { rootUri: uriOf(folder) }, async (editor) => {
          await editor.open(main);
          assert.deepEqual(await editor.codes(main), ["undefined-label"]);
          const [closed] = await editor.ask("definition", main, call);
          assert.equal(fileURLToPath(closed.uri), library);
          const edit = await editor.ask("rename", main, { ...call, newName: "wave" });
          assert.deepEqual(editedFiles(edit), [library, main]);

          await editor.open(library, `${libraryText}lost:\r\n    end\r\n`);
          assert.deepEqual(await editor.codes(main), []);
          const [opened] = await editor.ask("definition", main, call);
          assert.equal(opened.uri, uriOf(library));
        });
      });
    }

    const uriOf = spellings["C:"];

    test("takes a name in another letter case for the same file", async (context) => {
      const text = mainText.replace("Bücher/grüße", "BÜCHER/Grüße");
      const { folder, main, library } = makeProject(context, text);
      await withServer(program, uriOf, { rootPath: folder }, async (editor) => {
        await editor.open(library, `${libraryText}lost:\r\n    end\r\n`);
        const start = { position: { line: 0, character: 0 }, newName: "wave" };
        assert.deepEqual(editedFiles(await editor.ask("rename", library, start)), [library, main]);
        const files = [{ oldUri: uriOf(library), newUri: uriOf(join(folder, "moved.wsa")) }];
        const edit = await editor.server.sendRequest("workspace/willRenameFiles", { files });
        assert.deepEqual(editedFiles(edit), [main]);
        await editor.open(main);
        assert.deepEqual(await editor.codes(main), []);
      });
    });

    test("stops at a breakpoint in an included file, as VS Code spells it", async (context) => {
      const { main, library } = makeProject(context, mainText.replace("jmp lost", "end"));
      const child = spawn(program[0], [...program.slice(1), "debug"]);
      context.after(() => child.kill());
      const client = new dap.DebugClient("", "", "polyasm");
      client.connect(child.stdout, child.stdin);
      await client.initializeRequest();
      await client.launchRequest({ program: main.replace("C:", "c:") });
      const source = { path: library.replace("C:", "c:") };
      await client.setBreakpointsRequest({ source, breakpoints: [{ line: 2 }] });
      await Promise.all([once(client, "stopped"), client.configurationDoneRequest()]);
      const { stackFrames } = (await client.stackTraceRequest({ threadId: 1 })).body;
      assert.deepEqual(
        stackFrames.map((frame) => [normalize(frame.source.path), frame.line]),
        [
          [library, 2],
          [main, 2],
        ],
      );
      child.stdin.end();
      assert.deepEqual(await once(child, "exit"), [0, null]);
    });

    test("takes backslashes and drives on the command line and in globs", (context) => {
      const { folder, main } = makeProject(context);
      const pathsIn = (...words) =>
        JSON.parse(run(dirname(folder), ["check", "--format", "json", ...words]).stdout).files.map(
          ({ path, diagnostics }) => [path, diagnostics.length],
        );
      const library = ["Büro 1/Bücher/grüße.wsa", 0];
      assert.deepEqual(pathsIn("Büro 1\\"), [library, ["Büro 1/main.wsa", 1]]);
      assert.match(run(folder, ["check", "C:"]).stderr, / in 2 files$/m);
      const slashed = main.replaceAll("\\", "/");
      for (const spelt of [main.replace("C:", "c:"), `\\\\?\\${main}`]) {
        assert.deepEqual(pathsIn(spelt), [[slashed, 1]]);
      }
      const glob = slashed.replace("C:", "c:");
      fs.writeFileSync(join(folder, ".polyasm.toml"), `exclude = ["${glob}"]`);
      assert.deepEqual(pathsIn("Büro 1"), [library]);
    });

    test("reaches a path of more than 260 characters", (context) => {
      const { folder } = makeProject(context);
      const deep = join(folder, ...Array(3).fill("x".repeat(100)));
      fs.mkdirSync(deep, { recursive: true });
      fs.writeFileSync(join(deep, "a.wsa"), "end\n");
      assert.equal(run(folder, ["format", "--write", join(deep, "a.wsa")]).status, 0);
      assert.equal(fs.readFileSync(join(deep, "a.wsa"), "utf8"), "    end\n");
    });

    test("passes bytes through its streams unchanged", (context) => {
      const { folder } = makeProject(context);
      const echo = "again: push 0 readc push 0 retrieve printc jmp again\n";
      fs.writeFileSync(join(folder, "echo.wsa"), echo);
      const input = "a\nb\r\n\x1Aü€\n";
      assert.equal(run(folder, ["run", "echo.wsa"], input).stdout, input);
      assert.match(run(folder, ["assemble", "echo.wsa"]).stdout, /^[ \t\n]+$/);
      assert.equal(run(folder, ["assemble", "-o", "NUL", "echo.wsa"]).status, 0);
      assert.equal(run(folder, ["assemble", "-o", "CON", "echo.wsa"]).status, 2);
      assert.deepEqual(fs.readdirSync(folder), ["Bücher", "echo.wsa", "main.wsa"]);
    });

    test("format --write replaces a file whole, or leaves it", (context) => {
      const { library } = makeProject(context);
      const [folder, untidy] = [dirname(library), "greet:\r\nret\r\n"];
      fs.writeFileSync(library, untidy);
      const before = fs.statSync(library, { bigint: true }).ino;
      assert.equal(run(folder, ["format", "--write", "GRÜßE.wsa"]).status, 0);
      assert.equal(fs.readFileSync(library, "utf8"), libraryText);
      assert.notEqual(fs.statSync(library, { bigint: true }).ino, before);
      assert.deepEqual(fs.readdirSync(folder), ["grüße.wsa"]);

      // Another program holds it open, and shares it with nobody who would remove it.
      fs.writeFileSync(library, untidy);
      const exclusively = 0x10000000;
      const held = fs.openSync(library, fs.constants.O_RDONLY | exclusively);
      assert.equal(run(folder, ["format", "--write", "grüße.wsa"]).status, 2);
      fs.closeSync(held);
      assert.equal(fs.readFileSync(library, "utf8"), untidy);
      assert.deepEqual(fs.readdirSync(folder), ["grüße.wsa"]);
    });
  });
}
