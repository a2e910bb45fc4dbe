// Derives VS Code's settings for the server from the schema of .polyasm.toml.
import { readFileSync } from "node:fs";

/** VS Code follows no `$ref` in a setting, so each is replaced by its definition. */
function readSchema() {
  const text = readFileSync(new URL("../../docs/polyasm.schema.json", import.meta.url), "utf8");
  const { definitions } = JSON.parse(text);
  return JSON.parse(text, (_, value) =>
    value?.$ref ? definitions[value.$ref.replace("#/definitions/", "")] : value,
  );
}

/** VS Code sends a value for every setting, so an unset one needs a value that changes nothing. */
function defaultOf(name, schema) {
  if ("default" in schema) return schema.default;
  if (schema.type === "array") return [];
  if (schema.type === "object") return {};
  if (schema.type.includes("null")) return null;
  throw new Error(`${name} needs a default in polyasm.schema.json`);
}

/** A table with fixed keys gives one setting for each key. */
function settingsOf(name, schema) {
  if (!schema.properties) return [[name, { ...schema, default: defaultOf(name, schema) }]];
  return Object.entries(schema.properties).flatMap(([key, member]) =>
    settingsOf(`${name}.${key}`, member),
  );
}

const { properties } = readSchema();
// It describes a file's format.
delete properties.version;

/** The keys under `polyasm` that the extension passes on to the server. */
export const serverKeys = Object.keys(properties);

/** The entries for `contributes.configuration.properties` in the manifest. */
export const serverSettings = Object.fromEntries(settingsOf("polyasm", { properties }));
