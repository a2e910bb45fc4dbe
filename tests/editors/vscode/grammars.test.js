// The first paint: the TextMate grammars under the tokenizer that VS Code uses.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { test } from "node:test";

import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

import { readText } from "./tables.js";

const wasm = createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm");
const registry = new textmate.Registry({
  onigLib: oniguruma.loadWASM(readFileSync(wasm).buffer).then(() => oniguruma),
  loadGrammar: async (scope) =>
    JSON.parse(
      readText(`../../editors/vscode/syntaxes/${scope.replace("source.", "")}.tmLanguage.json`),
    ),
});

/** The first prefix that fits the innermost scope decides. */
const marks = [
  ["comment", "c"],
  ["string", "s"],
  ["constant.character.escape", "s"],
  ["constant.numeric", "n"],
  ["keyword.control", "k"],
  ["entity.name.function.preprocessor", "d"],
  ["entity.name.function", "l"],
  ["entity.name.namespace", "l"],
];

function markAt(tokens, column) {
  const scope = tokens.find(({ endIndex }) => column < endIndex).scopes.at(-1);
  return marks.find(([prefix]) => scope.startsWith(prefix))?.[1] ?? ".";
}

for (const section of readText("colours.txt").split(/^@ /m).slice(1)) {
  const [language, ...entries] = section.trim().split("\n");
  test(`${language}: the grammar colours ${entries[0].slice(2)}`, async () => {
    const grammar = await registry.loadGrammar(`source.${language}`);
    let line = { ruleStack: textmate.INITIAL };
    for (const entry of entries) {
      const rest = entry.slice(2);
      if (entry.startsWith(">")) line = grammar.tokenizeLine(rest, line.ruleStack);
      else
        assert.equal(
          rest.replace(/\S/g, (_, column) => markAt(line.tokens, column)),
          rest,
        );
    }
  });
}
