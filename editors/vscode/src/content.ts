// Tells our files from the many others that end in .asm or .a. In doubt, a file is not ours.
// The rules are those of docs/editors.md, and the same in every editor.
import { languageOfDialect } from "./languages";

/** How many lines from the top decide. */
export const linesRead = 200;

/** Matches one of these as the first word of a line, or after a label or a separating slash. */
function statement(...words: string[]): RegExp {
  const start = String.raw`^(?:[^;#/\n]+/)*[ \t]*(?:[\w.]+:[ \t]*)?(?:rep[ \t]+)?`;
  return new RegExp(String.raw`${start}(?:${words.join("|")})(?![\w:])`, "im");
}

const whitespaceStatement = statement(
  "print[ci]|read[cin]|out[cn]|outchar|outnum|put[cn]|get[cn]|[iop]chr|[iop]num|retrie?ve",
);
const machineStatement = statement(
  String.raw`%\w+`,
  // Two operands.
  String.raw`\w+[ \t]+[\w$%()[\]]+,[\w:]*`,
  "[.[]?(?:section|segment|globa?l|extern|ori?g|bits|text|data|model)",
  "[.[]?(?:db|dw|mov|lea|int|syscall|lda|sta|li|la)",
);

function isDauug36(text: string): boolean {
  return (
    !text.startsWith("!<arch>") &&
    !text.includes("\0") &&
    !/^[^;(\n]*\(.*\)[ \t]*\{\s*$/m.test(text) &&
    /^[ \t]*(?:unsigned|signed|[us]\.)[ \t]+[\w.']/m.test(text) &&
    /^[ \t]*(?:keep\b|[\w.':]+[ \t]*=)/m.test(text)
  );
}

/** The language id of a file that is ours, given its extension and its first lines. */
export function languageOfContent(extension: ".asm" | ".a", text: string): string | undefined {
  const directive = /polyasm:.*?\bdialect=([\w-]*\w)/.exec(text.split("\n", 5).join("\n"));
  if (directive) return languageOfDialect(directive[1])?.id;
  if (extension === ".a") return isDauug36(text) ? "dauug36" : undefined;
  // Neither a label of Hack assembly, nor a comment of Pascal's kind.
  const firstCode = /^[ \t]*([^\s#].*)/m.exec(text)?.[1] ?? "";
  if (/^\((?!\*|[\w.$:]+\))/.test(firstCode)) return "asm-sexp";
  return whitespaceStatement.test(text) && !machineStatement.test(text) ? "wsa" : undefined;
}
