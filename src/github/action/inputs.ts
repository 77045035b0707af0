import path from "node:path";
import { getInput } from "@actions/core";
import { UsageError } from "../../util/errors.ts";
import { code } from "../../util/words.ts";

export interface Inputs {
  command?: string;
  config?: string;
  targets: string[];
  environment?: string;
  base?: string;
  to?: string;
  only: string[];
  dryRun: boolean;
  force: boolean;
  revert: boolean;
  check: boolean;
  validate: boolean;
  reason?: string;
  comment: boolean;
  /** Absolute. */
  sarifFile?: string;
  /** From the workspace, with forward slashes. */
  folder: string;
  /** The same folder, absolute. */
  cwd: string;
  token?: string;
  /** Held back until the rest is read, as even a mistake is reported in the comment that the other inputs name. */
  mistake?: UsageError;
}

export function readInputs(): Inputs {
  const mistakes: string[] = [];
  const workspace = process.env.GITHUB_WORKSPACE ?? process.cwd();
  const cwd = path.resolve(workspace, text("working-directory") ?? ".");
  const sarifFile = text("sarif-file");
  return {
    command: text("command"),
    config: text("config"),
    targets: list("target", mistakes),
    environment: text("environment"),
    base: text("base"),
    to: text("to"),
    only: list("only", mistakes),
    dryRun: toggle("dry-run", mistakes) ?? false,
    force: toggle("force", mistakes) ?? false,
    revert: toggle("revert", mistakes) ?? false,
    check: toggle("check", mistakes) ?? false,
    validate: toggle("validate", mistakes) ?? false,
    reason: text("reason"),
    comment: toggle("comment", mistakes) ?? true,
    sarifFile: sarifFile && path.resolve(cwd, sarifFile),
    folder: path.relative(workspace, cwd).replaceAll(path.sep, "/") || ".",
    cwd,
    token: text("github-token") ?? process.env.GITHUB_TOKEN,
    mistake: mistakes.length > 0 ? new UsageError(mistakes.join("\n")) : undefined,
  };
}

function text(name: string): string | undefined {
  return getInput(name) || undefined;
}

function toggle(name: string, mistakes: string[]): boolean | undefined {
  const value = text(name);
  if (value === undefined) return undefined;
  if (/^(true|false)$/i.test(value)) return value.toLowerCase() === "true";
  mistakes.push(`The input ${code(name)} is ${code(value)}. Use \`true\` or \`false\`.`);
  return undefined;
}

function list(name: string, mistakes: string[]): string[] {
  const value = text(name) ?? "";
  const items = value.startsWith("[") ? jsonList(value) : value.split(/[,\n]/).map((item) => item.trim());
  const names = items?.filter(Boolean) ?? [];
  // An empty input means everything, which a list that came out empty must never turn into.
  if (value && names.length === 0) {
    mistakes.push(
      `The input ${code(name)} is ${code(value)}, which names nothing. List names, or leave it empty for all.`,
    );
  }
  return names;
}

function jsonList(value: string): string[] | undefined {
  try {
    const items: unknown[] = JSON.parse(value);
    return items.every((item) => typeof item === "string") ? items : undefined;
  } catch {
    return undefined;
  }
}
