// Photographs each example in a light and a dark theme, and stages the README's picture.
// Usage: see scripts/screenshots
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

import * as editor from "./editor.js";
import { launch } from "./launch.js";

const [folder] = process.argv.slice(2);
const examples = join(process.env.POLYASM_ROOT, "examples");

const { page, quit } = await launch(
  {
    "breadcrumbs.enabled": false,
    "editor.cursorBlinking": "solid",
    "editor.fontFamily": "DejaVu Sans Mono",
    "editor.minimap.enabled": false,
    "editor.occurrencesHighlight": "off",
    "editor.stickyScroll.enabled": false,
    "security.workspace.trust.enabled": false,
    "window.commandCenter": false,
    "window.title": "${activeEditorShort}",
    "workbench.activityBar.location": "hidden",
  },
  { width: 960, height: 760 },
);

async function show(file) {
  await editor.command("workbench.action.revertAndCloseActiveEditor");
  const lines = readFileSync(join(examples, file), "utf8").trimEnd().split("\n");
  await editor.open({ file, lines });
}

/** Waits until two pictures a second apart are the same: nothing says when colouring is done. */
async function photograph(name) {
  let last;
  await editor.eventually(async () => {
    const before = last;
    await page.waitForTimeout(1000);
    last = await page.screenshot({ path: join(folder, name) });
    if (!before?.equals(last)) throw new Error(`${name} is still changing`);
  });
}

try {
  await editor.ready();
  await editor.command("workbench.action.closeSidebar");
  const files = readdirSync(examples, { withFileTypes: true }).filter((entry) => entry.isFile());
  for (const theme of ["Light", "Dark"]) {
    await editor.configure("workbench.colorTheme", `Default ${theme} Modern`);
    for (const { name } of files.filter((entry) => !entry.name.startsWith("."))) {
      await show(name);
      await photograph(`${name}-${theme.toLowerCase()}.png`);
    }
  }

  await show("gcd.a36");
  await editor.replace("jump < b_is_larg‸er", 2, "re");
  await page.locator(".squiggly-error").waitFor({ state: "attached" });
  await editor.moveTo("jump < ‸b_is_largre");
  await editor.command("editor.action.showHover");
  await photograph("vscode.png");
} finally {
  await quit();
}
