// Reads the tables that all editors share.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

export const readText = (name) => readFileSync(new URL(`../${name}`, import.meta.url), "utf8");

export const readTable = (name) => JSON.parse(readText(name));

export const unmarked = (marked) => marked.replace("‸", "");

/** The offset of a place in a text. */
export function offsetOf(marked, text) {
  assert.ok(text.includes(unmarked(marked)), `no place like ${marked}`);
  return text.indexOf(unmarked(marked)) + marked.indexOf("‸");
}
