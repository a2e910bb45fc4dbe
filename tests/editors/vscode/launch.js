// Installs the extension into a new VS Code, and opens a folder in a headless browser.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";

import { chromium } from "playwright-core";

const { POLYASM_ROOT: root, HOME: home, VSIX: vsix, CHROMIUM: browserPath } = process.env;

export const extensionsFolder = join(home, "extensions");
export const bridgeSocket = join(home, "bridge.socket");

const codeServer = [
  join(root, "build-tools/vscode/node_modules/code-server/out/node/entry.js"),
  ...["--user-data-dir", join(home, "data"), "--extensions-dir", extensionsFolder],
  ...["--disable-telemetry", "--disable-update-check"],
];
const env = { ...process.env, EXTENSIONS_GALLERY: "{}", BRIDGE_SOCKET: bridgeSocket };

function install(settings) {
  const bridge = join(home, "bridge.vsix");
  const vsce = join(root, "editors/vscode/node_modules/.bin/vsce");
  const flags = ["--no-dependencies", "--allow-missing-repository", "--skip-license"];
  execFileSync(vsce, ["package", ...flags, "--out", bridge], {
    cwd: join(import.meta.dirname, "bridge"),
  });
  const installs = [vsix, bridge].flatMap((file) => ["--install-extension", file]);
  execFileSync(process.execPath, [...codeServer, ...installs], { env });

  mkdirSync(join(home, "data/User"), { recursive: true });
  const quiet = {
    "workbench.startupEditor": "none",
    "workbench.tips.enabled": false,
    "security.workspace.trust.startupPrompt": "never",
    "security.workspace.trust.banner": "never",
    "files.autoSave": "off",
    // The terminal's text is then in the page, and not on a canvas.
    "terminal.integrated.gpuAcceleration": "off",
    "telemetry.telemetryLevel": "off",
  };
  writeFileSync(join(home, "data/User/settings.json"), JSON.stringify({ ...quiet, ...settings }));
}

async function addressOf(child) {
  for await (const line of createInterface({ input: child.stdout })) {
    const address = /listening on (http:\S+)/.exec(line)?.[1];
    if (address) return address;
  }
  throw new Error("code-server did not start");
}

/** Opens the current folder, with these user settings. Returns the page, and a way to quit. */
export async function launch(settings = {}, viewport = { width: 1280, height: 800 }) {
  install(settings);
  const listen = ["--auth", "none", "--bind-addr", "127.0.0.1:0", "--disable-proxy"];
  const child = spawn(process.execPath, [...codeServer, ...listen], {
    env,
    stdio: ["ignore", "pipe", "inherit"],
  });
  process.once("exit", () => child.kill());
  const address = await addressOf(child);
  child.stdout.resume();

  const browser = await chromium.launch({
    executablePath: browserPath,
    args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });
  const page = await browser.newPage({ viewport });
  page.setDefaultTimeout(60_000);
  await page.goto(`${address}?folder=${encodeURIComponent(process.cwd())}`);

  // Only VS Code itself is signalled: ending the language server is left to it and the extension.
  async function quit() {
    await browser.close();
    child.kill();
    if (child.exitCode === null) await once(child, "exit");
  }
  return { page, quit };
}
