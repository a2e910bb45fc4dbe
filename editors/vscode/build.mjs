// Makes a .vsix. Given a server, it is for this platform and carries that server.
// Usage: node build.mjs --version X.Y.Z --out FILE [--server FILE [--notices FOLDER]]
import { cp, mkdtemp, readFile, readdir, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";

import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";

import { serverKeys, serverSettings } from "./server-settings.mjs";

const source = import.meta.dirname;

/** Returns the folders of the npm packages that went into the bundle. */
async function bundle(stage) {
  const { metafile } = await build({
    absWorkingDir: source,
    entryPoints: ["src/extension.ts"],
    outfile: join(stage, "dist/extension.js"),
    bundle: true,
    minify: true,
    metafile: true,
    platform: "node",
    target: "node20",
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

async function writeManifest(version, stage) {
  const manifest = JSON.parse(await readFile(join(source, "package.json"), "utf8"));
  delete manifest.dependencies;
  delete manifest.devDependencies;
  Object.assign(manifest.contributes.configuration.properties, serverSettings);
  await writeFile(join(stage, "package.json"), JSON.stringify({ ...manifest, version }, null, 2));
  // The stage holds only what is shipped, but vsce warns unless it is told so.
  await writeFile(join(stage, ".vscodeignore"), "");
}

const text = { type: "string" };
const { values: options } = parseArgs({
  options: { version: text, out: text, server: text, notices: text },
});
if (!options.version || !options.out) throw new Error("--version and --out are required");

const stage = await mkdtemp(join(tmpdir(), "polyasm-vsix-"));
try {
  await copyLicences(await bundle(stage), stage);
  await writeManifest(options.version, stage);
  for (const name of ["README.md", "languages", "snippets", "syntaxes", "../../LICENSE"]) {
    await cp(join(source, name), join(stage, basename(name)), { recursive: true });
  }
  if (options.server) await cp(options.server, join(stage, "server", basename(options.server)));
  if (options.notices) await cp(options.notices, join(stage, "third-party"), { recursive: true });
  await createVSIX({
    cwd: stage,
    packagePath: resolve(options.out),
    target: options.server && `${process.platform}-${process.arch}`,
    dependencies: false,
    allowMissingRepository: true,
  });
} finally {
  await rm(stage, { recursive: true });
}
