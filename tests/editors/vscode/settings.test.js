// VS Code's validator, with the extension's settings, must judge values as the real server does.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { after, before, test } from "node:test";

import json from "vscode-json-languageservice";
import { createMessageConnection } from "vscode-jsonrpc/node";

import { serverSettings } from "../../../editors/vscode/server-settings.mjs";

const validator = json.getLanguageService({});
const schema = { properties: serverSettings };

async function schemaAccepts(name, value) {
  const text = JSON.stringify({ [name]: value });
  const document = json.TextDocument.create("settings.json", "json", 1, text);
  const parsed = validator.parseJSONDocument(document);
  return (await validator.doValidation(document, parsed, undefined, schema)).length === 0;
}

let server, connection;
let probes = 0;

/** Good settings get no answer, so each try has one bad key more, which always gets a message. */
async function serverAccepts(name, value) {
  const probe = `probe-${++probes}`;
  const settings = name.split(".").reduceRight((inner, key) => ({ [key]: inner }), value);
  settings.polyasm[probe] = true;
  const { message } = await new Promise((resolve) => {
    connection.onNotification("window/showMessage", resolve);
    connection.sendNotification("workspace/didChangeConfiguration", { settings });
  });
  assert.ok(message.includes(probe), message);
  const [, ...problems] = message.split("\n");
  return problems.length === 1;
}

async function expectVerdict(name, values, expected) {
  for (const value of values) {
    const byServer = await serverAccepts(name, value);
    const bySchema = await schemaAccepts(name, value);
    assert.deepEqual(
      { name, value, byServer, bySchema },
      { name, value, byServer: expected ?? byServer, bySchema: expected ?? byServer },
    );
  }
}
const bothAccept = (name, values) => expectVerdict(name, values, true);
const bothRefuse = (name, values) => expectVerdict(name, values, false);
const bothAgree = (name, values) => expectVerdict(name, values);

before(async () => {
  server = spawn("polyasm", ["--stdio"]);
  connection = createMessageConnection(server.stdout, server.stdin);
  connection.listen();
  await connection.sendRequest("initialize", { capabilities: {} });
  await connection.sendNotification("initialized", {});
});
after(() => {
  connection.dispose();
  server.stdin.end();
});

// The server passes over null, [] and {} wherever they stand; the schema takes them where they fit.
const samples = [true, 0, 1, 16, 17, -1, 1.5, "", "x", [1], ["x"], [["x"]], [{ x: 1 }], { x: 1 }];

for (const [name, setting] of Object.entries(serverSettings)) {
  test(`${name} takes its default, and the same kinds of value`, async () => {
    await bothAccept(name, [setting.default]);
    await bothAgree(name, samples);
  });
}

test("a rule needs a glob, and a dialect or a flavour that fit each other", async () => {
  const { dialect, flavour } = serverSettings["polyasm.files"].items.properties;
  const rules = [undefined, "unknown", 1, ...dialect.enum].flatMap((id) =>
    [undefined, "unknown", 1, ...flavour.enum].map((each) => [
      { glob: "*.s", dialect: id, flavour: each },
    ]),
  );
  await bothAgree("polyasm.files", rules);
  await bothAccept("polyasm.files", [[{ glob: "!a", flavour: "lime" }]]);
  await bothRefuse("polyasm.files", [
    [{ glob: "*.s" }],
    [{ dialect: "nuvm" }],
    [{ glob: 1, dialect: "nuvm" }],
    [{ glob: "*.s", dialect: "nuvm", flavour: "lime" }],
    [{ glob: "*.s", dialect: "nuvm", flavor: "lime" }],
  ]);
});

test("a glob must be well formed", async () => {
  const good = ["*.s", "/a/**/b", "./a", "a/../b", "..", "{a,{b,c}}/{d,e}", "[!a-c]", "[]]", "[{]"];
  const escaped = ["\\{", "\\[", "\\\\", "\\!a", "a]", "a!"];
  const bad = ["", "../a", "a\\", "[a", "[]", "[!]", "{a", "a}", "}{", "{a}{", "a".repeat(4097)];
  for (const [name, valueOf] of [
    ["polyasm.exclude", (glob) => [glob]],
    ["polyasm.files", (glob) => [{ glob, dialect: "nuvm" }]],
  ]) {
    await bothAccept(name, [...good, ...escaped].map(valueOf));
    await bothRefuse(name, bad.map(valueOf));
  }
  await bothRefuse("polyasm.exclude", [["!a"]]);
});

test("a severity is given to a code", async () => {
  const { propertyNames, additionalProperties } = serverSettings["polyasm.severity"];
  await bothAccept("polyasm.severity", [
    Object.fromEntries(propertyNames.enum.map((code) => [code, "off"])),
    ...additionalProperties.enum.map((severity) => ({ "unused-label": severity })),
  ]);
  await bothRefuse("polyasm.severity", [
    { "unused-lable": "off" },
    { "bad-configuration": "off" },
    { "unused-label": "info" },
    { "unused-label": false },
  ]);
});
