/** The languages that the server reads. package.json declares the same. */
export interface Language {
  /** VS Code's name for it. */
  readonly id: string;
  /** The server's name for it. */
  readonly dialect: string;
  readonly title: string;
}

export const languages: readonly Language[] = [
  { id: "dauug36", dialect: "dauug36", title: "Dauug|36" },
  { id: "nuvm", dialect: "nuvm", title: "nuvm" },
  { id: "wsa", dialect: "whitespace", title: "Whitespace assembly" },
  { id: "asm-sexp", dialect: "asm-sexp", title: "ASM (S-expressions)" },
  { id: "monogram", dialect: "monogram", title: "Monogram" },
];

export function languageOfDialect(dialect: string | null | undefined): Language | undefined {
  return languages.find((language) => language.dialect === dialect);
}

export function isOurs(languageId: string): boolean {
  return languages.some((language) => language.id === languageId);
}
