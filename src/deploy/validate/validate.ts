// Runs the runtime's own checker on a release.

import os from "node:os";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import type { Config } from "../../model/config.ts";
import type { Release } from "../../model/release.ts";
import type { CheckResult } from "../../plan/check/check-result.ts";
import type { Finding } from "../../syntax/finding.ts";
import { inParallel } from "../../util/parallel.ts";
import { code } from "../../util/words.ts";
import { concealSecrets } from "../conceal.ts";
import type { Access } from "../context.ts";
import { Command, type Limits } from "../io/commands.ts";
import type { CommandResult } from "../io/process.ts";
import { type Complaint, complaintIn } from "./complaint.ts";
import { type Mirror, mirror } from "./mirror.ts";
import { quote } from "./quote.ts";

export interface Failure {
  finding: Finding;
  /** The files that it may be about, when the checker named no line. */
  suspects?: readonly string[];
}

export interface Validation extends CheckResult {
  failures: readonly Failure[];
}

type Context = Access & { config: Pick<Config, "home" | "policy"> };

const FILE = "{file}";
const SAFE_IN_A_SCRIPT = /^[\p{L}\p{N}_@%+=:,./-]*$/u;
const UNQUOTABLE =
  "A shell would misread this file's name where `{file}` stands in a script. " +
  'Pass it as an argument of its own: `[sh, -c, \'check "$1"\', sh, "{file}"]`.';

/** `files` are those that `{file}` stands for. Throws for a missing variable, and on a cancellation. */
export async function validate(
  release: Release,
  argv: readonly string[],
  files: readonly string[],
  context: Context,
  limits: Limits,
): Promise<Validation> {
  const command = new Command(argv, release.reading.target, context, limits);
  const withFile = argv.filter((argument) => argument.includes(FILE));
  concealSecrets(release, context);
  const copy = mirror(release, argv, context);
  let isBroken = false;

  async function check(file?: string): Promise<Failure[]> {
    if (isBroken) return [];
    if (file && withFile.some((argument) => /\s/.test(argument)) && !SAFE_IN_A_SCRIPT.test(file))
      return [{ finding: failureAt(file, {}, UNQUOTABLE), suspects: [] }];
    const absolute = path.join(copy.root, file ?? "");
    const result = await command.runOn(copy.staged, release.commit, copy.home, (argument) =>
      argument.replaceAll(FILE, () => absolute),
    );
    limits.signal?.throwIfAborted();
    if (!result.failure || isBroken) return [];
    // One that cannot start, or hangs, would do so for every file.
    isBroken = !result.hasEnded;
    const printed = printedBy(result, copy);
    const { paths } = release.reading.context;
    const complaint = complaintIn(printed.split("\n"), paths);
    const words = quote(printed, complaint.index, release, context.variables);
    const message = `${command.describe(result.failure)}${words && `: ${code(words)}`}.`;
    const named = complaint.file ?? file;
    // A column would tell how long a value is.
    const finding = failureAt(named ?? paths[0] ?? "", release.written ? { line: complaint.line } : complaint, message);
    return [{ finding, suspects: isBroken ? [] : complaint.line ? undefined : named ? [named] : paths }];
  }

  try {
    const failures =
      withFile.length > 0 ? (await inParallel(files, check, os.availableParallelism())).flat() : await check();
    const skipped = failures.length > 0 || copy.wasRead() ? undefined : "the command read none of the files";
    return { name: "validate", findings: failures.map(({ finding }) => finding), failures, skipped };
  } finally {
    copy.staged.remove();
  }
}

function failureAt(file: string, { line = 1, column = 1 }: Complaint, message: string): Finding {
  return { rule: "validate/failed", severity: "error", message, file, line, column };
}

function printedBy({ stdout, stderr }: CommandResult, copy: Mirror): string {
  return copy.withOwnPaths(stripVTControlCharacters(`${stderr.trim()}\n${stdout.toString().trim()}`).trim());
}
