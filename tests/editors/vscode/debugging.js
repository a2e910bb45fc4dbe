// The tests of the debugger, which share the launch of extension.test.js.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { test } from "node:test";

import * as editor from "./editor.js";
import { readTable } from "./tables.js";

const { settles } = editor;
const { doubler } = readTable("programs.json");

const isDebugging = () => editor.inside((vscode) => Boolean(vscode.debug.activeDebugSession));

/** The workspace must be trusted. `currentPage` gives the window. */
export function testDebugging(currentPage) {
  const locate = (...selection) => currentPage().locator(...selection);
  const press = (key) => currentPage().keyboard.press(key);
  const consoleShows = (text) => locate(".repl .monaco-list-row", { hasText: text }).waitFor();
  const shownStack = () => locate(".debug-variables .expression .value").allInnerTexts();

  async function expectStop(line, stack) {
    await locate(".debug-call-stack .stack-frame", { hasText: `${line}:` })
      .first()
      .waitFor();
    await settles(shownStack, stack);
  }

  test("F5 needs no launch.json: a breakpoint, the stack, a step, a step back, the end", async () => {
    await editor.open({
      file: "debugged.wsa",
      lines: ["define SIX 6", "push SIX", "push 12", "mul", "printi", "end"],
    });
    await editor.moveTo("‸mul");
    await editor.command("workbench.action.focusActiveEditorGroup");
    await press("F9");
    await locate(".codicon-debug-breakpoint").first().waitFor();
    await press("F5");
    await expectStop(4, ["12", "6"]);
    assert.ok(!existsSync(".vscode/launch.json"));

    await press("F10");
    await expectStop(5, ["72 'H'"]);
    await locate(".debug-toolbar .codicon-debug-step-back").click();
    await expectStop(4, ["12", "6"]);

    await editor.moveTo("push S‸IX");
    await editor.command("editor.debug.action.showDebugHover");
    await locate(".debug-hover-widget .value", { hasText: "6" }).first().waitFor();

    await editor.command("debug.action.openDisassemblyView");
    await locate(".disassembly-view .monaco-list-row", { hasText: "push 6" }).waitFor();
    await editor.command("workbench.action.closeActiveEditor");

    await press("F5");
    await consoleShows("72");
    await settles(isDebugging, false);
  });

  test("the Debug lens saves the program, whose input is typed in the console", async () => {
    await editor.open({ file: "asking.wsa", lines: ["end"] });
    await editor.replace("‸end", "end".length, doubler.lines.join("\n"));
    await locate(".codelens-decoration a:visible", { hasText: "Debug" }).click();
    await consoleShows("waits for input");
    await editor.command("workbench.debug.action.focusRepl");
    await currentPage().keyboard.type("617");
    await press("Enter");
    await consoleShows("1234");
    await settles(isDebugging, false);
  });

  test("debugging keeps to the flavour of the settings, and shows the first error", async () => {
    await editor.configure("polyasm.files", [{ glob: "declared.wsa", flavour: "wconrad" }]);
    await editor.open({ ...doubler, file: "declared.wsa" });
    await press("F5");
    const dialog = locate(".monaco-dialog-box", { hasText: /declared\.wsa:1:.*wconrad/ });
    await dialog.getByRole("button", { name: "Cancel" }).click();
    await settles(isDebugging, false);
  });
}
