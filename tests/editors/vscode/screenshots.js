// Photographs each example in a light and a dark theme, and stages the README's pictures.
// Usage: see scripts/screenshots
import { cpSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";

import * as editor from "./editor.js";
import { launch } from "./launch.js";

const [folder, ...chosen] = process.argv.slice(2);
const examples = join(process.env.POLYASM_ROOT, "examples");
const isExample = (file) => statSync(file).isFile() && !basename(file).startsWith(".");
cpSync(examples, ".", { recursive: true });
const files = chosen.length > 0 ? chosen : readdirSync(".", { recursive: true }).filter(isExample);

const { page, quit } = await launch(
  {
    "breadcrumbs.enabled": false,
    "debug.toolBarLocation": "docked",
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
  const lines = readFileSync(file, "utf8").trimEnd().split("\n");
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
  for (const theme of ["Light", "Dark"]) {
    await editor.configure("workbench.colorTheme", `Default ${theme} Modern`);
    for (const file of files) {
      await show(file);
      await photograph(`${basename(file)}-${theme.toLowerCase()}.png`);
    }
  }

  await show("gcd.a36");
  await editor.replace("jump < b_is_larg‸er", 2, "re");
  await page.locator(".squiggly-error").waitFor({ state: "attached" });
  await editor.moveTo("jump < ‸b_is_largre");
  await editor.command("editor.action.showHover");
  await photograph("vscode.png");

  await page.setViewportSize({ width: 960, height: 600 });
  await show("whitespace/lib/print.wsa");
  await editor.moveTo("‸printc");
  await editor.command("editor.debug.action.toggleBreakpoint");
  await show("whitespace/whitelips.wsa");
  const stackShows = (value) =>
    page.locator(".debug-variables .monaco-list-row", { hasText: value }).waitFor();
  await editor.command("workbench.action.debug.start");
  await stackShows("72 'H'");
  await editor.command("workbench.action.debug.continue");
  await stackShows(/0\s*[:=]\s*101 'e'/);
  await photograph("debugging.png");
} finally {
  await quit();
}
