// Runs the runtime's own checker on a release.

import os from "node:os";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import type { Config } from "../../model/config.ts";
import { asWritten, type Release } from "../../model/release.ts";
import type { CheckResult } from "../../plan/check/check-result.ts";
import { maskEmbedded } from "../../plan/embedded-secrets.ts";
import { MASK } from "../../secrets/patterns.ts";
import type { Finding } from "../../syntax/finding.ts";
import { inParallel } from "../../util/parallel.ts";
import { code } from "../../util/words.ts";
import { concealSecrets } from "../conceal.ts";
import type { Access } from "../context.ts";
import { Command, type Limits } from "../io/commands.ts";
import type { CommandResult } from "../io/process.ts";
import { complaintIn } from "./complaint.ts";
import { mirror } from "./mirror.ts";

export type ValidationContext = Access & { config: Pick<Config, "home" | "policy"> };

export interface Validation extends CheckResult {
  /** The failures for which the checker named no line, each with the files that it may be about. */
  unplaced: ReadonlyMap<Finding, readonly string[]>;
}

const FILE = "{file}";
const LONGEST_QUOTE = 700;
const SAFE_IN_A_SCRIPT = /^[\p{L}\p{N}_@%+=:,./-]*$/u;
const SHORTEST_WORD = 4;

/** `files` are those that `{file}` stands for. Throws for a missing variable, and on a cancellation. */
export async function validate(
  release: Release,
  argv: readonly string[],
  files: readonly string[],
  context: ValidationContext,
  limits: Limits,
): Promise<Validation> {
  const { target, context: reading } = release.reading;
  const command = new Command(argv, target, context, limits);
  concealSecrets(release, context);
  const inside = new Map([...release.files].filter(([name]) => !name.startsWith("../")));
  const staged = context.host.stage({ ...release, files: inside });
  try {
    const { home } = context.config;
    const from = path.resolve(context.home, path.posix.relative(`/${home}`, "/"));
    const copy = mirror(release, {
      from,
      into: path.join(staged.holder, "repository"),
      home,
      globs: target.files,
      argv,
    });
    const isForEach = argv.some((argument) => argument.includes(FILE));
    const isScript = argv.some((argument) => argument.includes(FILE) && /\s/.test(argument));
    const prefixes = new Map([
      [copy.root + path.sep, ""],
      [staged.folder + path.sep, target.root === "." ? "" : `${target.root}/`],
    ]);

    const unplaced = new Map<Finding, readonly string[]>();
    let isBroken = false;
    async function check(file: string | undefined): Promise<Finding[]> {
      const fallback = file ?? reading.paths[0] ?? "";
      if (file && isScript && !SAFE_IN_A_SCRIPT.test(file)) return [failureAt({ file }, UNQUOTABLE)];
      if (isBroken) return [];
      const absolute = path.join(copy.root, file ?? "");
      const result = await command.runOn(staged, release.commit, path.join(copy.root, home), (argument) =>
        argument.replaceAll(FILE, () => absolute),
      );
      limits.signal?.throwIfAborted();
      if (!result.failure || isBroken) return [];
      // One that cannot start, or hangs, would do so for every file.
      isBroken = !/^(exited|was ended)/.test(result.failure);
      const printed = printedBy(result, prefixes);
      const { index, ...place } = complaintIn(printed.split("\n"), reading.paths);
      const words = quote(masked(printed, release, context), index);
      // A column would tell how long a value is.
      const column = release.written ? undefined : place.column;
      const finding = failureAt(
        { file: fallback, ...place, column },
        `${command.describe(result.failure)}${words && `: ${code(words)}`}.`,
      );
      if (!place.line && !isBroken) unplaced.set(finding, (place.file ?? file) ? [finding.file] : reading.paths);
      return [finding];
    }

    const findings = (await inParallel(isForEach ? files : [undefined], check, os.availableParallelism())).flat();
    const hasLooked = isForEach ? files.length > 0 : findings.length > 0 || copy.wasRead() || staged.wasRead();
    const skipped = hasLooked ? undefined : isForEach ? "no file to check" : "the command read none of the files";
    return { name: "validate", findings, skipped, unplaced };
  } finally {
    staged.remove();
  }
}

const UNQUOTABLE =
  "A shell would misread this file's name where `{file}` stands in a script. " +
  'Pass it as an argument of its own: `[sh, -c, \'check "$1"\', sh, "{file}"]`.';

function failureAt(
  { file, line = 1, column = 1 }: { file: string; line?: number; column?: number },
  message: string,
): Finding {
  return { rule: "validate/failed", severity: "error", message, file, line, column };
}

/** With the repository's paths in place of the temporary ones, so that two runs say the same. */
function printedBy({ stdout, stderr }: CommandResult, prefixes: ReadonlyMap<string, string>): string {
  const text = stripVTControlCharacters(`${stderr.trim()}\n${stdout.toString().trim()}`).trim();
  return [...prefixes].reduce((shown, [temporary, own]) => shown.replaceAll(temporary, () => own), text);
}

/** A checker that misreads a value quotes a piece of it, so each of its words is masked too. */
function masked(text: string, release: Release, { variables }: Access): string {
  const names = release.written ? (asWritten(release).content.variables ?? []) : [];
  const words = names.flatMap((name) => variables.secretValue(name)?.split(/[^\p{L}\p{N}]+/u) ?? []);
  return words
    .filter(({ length }) => length >= SHORTEST_WORD)
    .reduce((shown, word) => shown.replaceAll(word, MASK), maskEmbedded(variables.redact(text)));
}

/** Of a long text, what starts just above the complaint, or else its end. */
function quote(text: string, index: number | undefined): string {
  const folded = (lines: string): string => lines.replace(/\s+/g, " ").trim();
  const whole = folded(text);
  if (whole.length <= LONGEST_QUOTE) return whole;
  if (index === undefined) return `…${whole.slice(-LONGEST_QUOTE)}`;
  const lines = text.split("\n");
  const above = (lines[index - 1] ?? "").slice(-LONGEST_QUOTE / 4);
  const rest = folded([above, ...lines.slice(index)].join(" "));
  return rest.length > LONGEST_QUOTE ? `${rest.slice(0, LONGEST_QUOTE)}…` : rest;
}
