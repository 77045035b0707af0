import { inWorkspace } from "../config/workspace.ts";
import { renderJson } from "../report/json.ts";
import { printable } from "../report/text/style.ts";
import { UsageError } from "../util/errors.ts";
import { VERSION } from "../util/version.ts";
import { type Arguments, commandNamed, splitArguments, validate } from "./arguments.ts";
import { helpOn, overview } from "./help.ts";
import type { Invocation, Output } from "./invocation.ts";

/** Runs one command line, and returns its exit status. */
export async function main(argv: string[], controls?: Invocation["controls"]): Promise<number> {
  const args = splitArguments(argv);
  try {
    const { output, ok } = await run(args, controls);
    process.stdout.write(output);
    return ok ? 0 : 1;
  } catch (error) {
    const failure = (await import("../commands/reports.ts")).failureOf(args.name, error);
    process.stderr.write(`pipegate: ${printable(failure.error)}\n`);
    if (args.flags.format === "json") process.stdout.write(renderJson(failure));
    return 2;
  }
}

async function run(args: Arguments, controls: Invocation["controls"]): Promise<Output> {
  const { operands, flags } = args;
  if (flags.version) return { output: `${VERSION}\n`, ok: true };
  if (flags.help || args.name === "help") {
    const topic = args.name === "help" ? operands[0] : args.name;
    return { output: topic ? helpOn(topic, commandNamed(topic)) : overview(), ok: true };
  }
  if (args.name === undefined) throw new UsageError(`Name a command.\n\n${overview().trimEnd()}`);
  const command = commandNamed(args.name);
  validate(args, command);
  const selection = { config: flags.config, targets: flags.target, environment: flags.environment };
  const settings = { operands, flags, selection, format: flags.format ?? "text", colour: wantsColour() };
  return inWorkspace(process.cwd(), async (workspace) => {
    // git lists the files while the command's code loads. The command asks again, and meets any failure then.
    if (command.readsWorkingTree && !flags.head) workspace.workingTree().catch(() => {});
    return (await command.load()).handle({ workspace, controls, ...settings });
  });
}

function wantsColour(): boolean {
  return process.stdout.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== "dumb";
}
