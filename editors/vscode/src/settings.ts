// The settings that the server reads. Their keys are those of .polyasm.toml.
import * as vscode from "vscode";

/** build.mjs takes these from the schema. */
declare const SERVER_KEYS: readonly string[];

interface FileRule {
  glob: string;
  dialect?: string;
  flavour?: string;
}

export function serverSettings(): Record<string, unknown> {
  const settings = vscode.workspace.getConfiguration("polyasm");
  return Object.fromEntries(SERVER_KEYS.map((key) => [key, settings.get(key)]));
}

/** Puts a rule for one file ahead of all others in `polyasm.files`, or removes that rule. */
export async function setFileRule(file: vscode.Uri, rule?: Omit<FileRule, "glob">): Promise<void> {
  const share = file.scheme === "file" && file.authority ? `//${file.authority}` : "";
  const glob = (share + file.path).replace(/[*?[\]{}\\]/g, "\\$&");
  const settings = vscode.workspace.getConfiguration("polyasm");
  const before = settings.get<FileRule[]>("files", []);
  const others = before.filter((each) => each.glob !== glob);
  if (!rule && others.length === before.length) return;
  // The path is of use on this machine alone, but a workspace's list would hide the user's.
  const target = settings.inspect("files")?.workspaceValue
    ? vscode.ConfigurationTarget.Workspace
    : vscode.ConfigurationTarget.Global;
  await settings.update("files", rule ? [{ glob, ...rule }, ...others] : others, target);
}
