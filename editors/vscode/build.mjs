// Makes a .vsix.
// Usage: node build.mjs --version X.Y.Z --out FILE [OPTION...]
//   --server FILE      carries this native program, and is then for one platform
//   --target PLATFORM  that platform, such as win32-x64; by default this one
//   --wasm FOLDER      carries the program from this npm package, and is then a web extension too
//   --notices FOLDER   carries the native program's licences
import { cp, mkdtemp, readFile, readdir, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";

import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";

import { serverKeys, serverSettings } from "./server-settings.mjs";

const source = import.meta.dirname;

const desktopBundle = { entry: "src/extension.ts", name: "extension.js", platform: "node" };
const webBundles = [
  { entry: "src/web/extension.ts", name: "web.js", platform: "browser" },
  { entry: "../../server/platform/wasm/host/worker.cjs", name: "worker.js", platform: "browser" },
];

/** Returns the folders of the npm packages that went into the bundle. */
async function bundle({ entry, name, platform }, stage) {
  const { metafile } = await build({
    absWorkingDir: source,
    entryPoints: [entry],
    outfile: join(stage, "dist", name),
    bundle: true,
    minify: true,
    metafile: true,
    platform,
    format: "cjs",
    target: "es2022",
    external: ["vscode"],
    define: { SERVER_KEYS: JSON.stringify(serverKeys) },
  });
  const folderOf = (input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? [];
  return new Set(Object.keys(metafile.inputs).flatMap(folderOf));
}

async function copyLicences(packages, stage) {
  for (const folder of packages) {
    const licence = (await readdir(join(source, folder))).find((name) => /^licen[cs]e/i.test(name));
    if (!licence) throw new Error(`${folder} has no licence file`);
    await cp(join(source, folder, licence), join(stage, "third-party", `${basename(folder)}.txt`));
  }
}

/** Takes the program and its licences, without the files for other editors. */
async function copyWasm(folder, stage) {
  for (const name of await readdir(folder)) {
    if (/\.(cjs|wasm)$/.test(name)) await cp(join(folder, name), join(stage, "wasm", name));
  }
  await cp(join(folder, "third-party"), join(stage, "third-party"), { recursive: true });
}

async function writeManifest({ version, wasm }, stage) {
  const manifest = JSON.parse(await readFile(join(source, "package.json"), "utf8"));
  delete manifest.dependencies;
  delete manifest.devDependencies;
  if (!wasm) delete manifest.browser;
  Object.assign(manifest.contributes.configuration.properties, serverSettings);
  await writeFile(join(stage, "package.json"), JSON.stringify({ ...manifest, version }, null, 2));
  // The stage holds only what is shipped, but vsce warns unless it is told so.
  await writeFile(join(stage, ".vscodeignore"), "");
}

const text = { type: "string" };
const { values: options } = parseArgs({
  options: { version: text, out: text, server: text, target: text, wasm: text, notices: text },
});
if (!options.version || !options.out) throw new Error("--version and --out are required");

const stage = await mkdtemp(join(tmpdir(), "polyasm-vsix-"));
try {
  for (const each of [desktopBundle, ...(options.wasm ? webBundles : [])]) {
    await copyLicences(await bundle(each, stage), stage);
  }
  await writeManifest(options, stage);
  for (const name of ["README.md", "languages", "snippets", "syntaxes", "../../LICENSE"]) {
    await cp(join(source, name), join(stage, basename(name)), { recursive: true });
  }
  if (options.server) await cp(options.server, join(stage, "server", basename(options.server)));
  if (options.wasm) await copyWasm(options.wasm, stage);
  if (options.notices) await cp(options.notices, join(stage, "third-party"), { recursive: true });
  await createVSIX({
    cwd: stage,
    packagePath: resolve(options.out),
    target: options.server && (options.target ?? `${process.platform}-${process.arch}`),
    dependencies: false,
    allowMissingRepository: true,
  });
} finally {
  await rm(stage, { recursive: true });
}
