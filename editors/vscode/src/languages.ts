// The languages that the server reads, as editors/languages.json lists them.
import table from "../../languages.json";

export interface Language {
  /** VS Code's name for it. */
  readonly id: string;
  /** The server's name for it. */
  readonly dialect: string;
  readonly title: string;
  readonly hasIncludes: boolean;
  /** In lower case, with the dot. Such a file is ours, unless the extension is also shared. */
  readonly extensions: readonly string[];
  /** Those that other languages use too, so that the content decides. */
  readonly sharedExtensions: readonly string[];
}

export const languages: readonly Language[] = table;

export function languageOfDialect(dialect: string | null | undefined): Language | undefined {
  return languages.find((language) => language.dialect === dialect);
}

export function isOurs(languageId: string): boolean {
  return languages.some((language) => language.id === languageId);
}
