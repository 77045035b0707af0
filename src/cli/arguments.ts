import { parseArgs } from "node:util";
import { UsageError } from "../util/errors.ts";
import { code, codeList, didYouMean } from "../util/words.ts";
import { COMMANDS, type Command } from "./commands.ts";
import { COMMON_FLAGS, FLAGS, type Flag, type FlagName } from "./flags.ts";
import type { Flags } from "./invocation.ts";

export interface Arguments {
  name?: string;
  operands: string[];
  flags: Flags;
  /** Each flag as it was typed, with its value. */
  typed: { name: string; rawName: string; value?: string; inlineValue?: boolean }[];
}

const OPTIONS = Object.fromEntries(
  Object.entries<Flag>(FLAGS).map(([name, { value, repeats = false }]) => [
    name,
    {
      type: value ? ("string" as const) : ("boolean" as const),
      multiple: repeats,
      ...(name === "help" && { short: "h" }),
    },
  ]),
);

/** Takes anything, so that even a mistake is reported in the format that was asked for. */
export function splitArguments(args: string[]): Arguments {
  const { values, positionals, tokens } = parseArgs({ args, options: OPTIONS, strict: false, tokens: true });
  const [name, ...operands] = positionals;
  return { name, operands, flags: values as Flags, typed: tokens.filter((token) => token.kind === "option") };
}

export function commandNamed(name: string): Command {
  const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (command) return command;
  throw new UsageError(
    `There is no command ${code(name)}.${didYouMean(name, Object.keys(COMMANDS)) || " See pipegate --help."}`,
  );
}

export function validate({ name, operands, flags, typed }: Arguments, command: Command): void {
  const allowed: string[] = [...command.flags, ...COMMON_FLAGS];
  for (const { name: flag, rawName, value, inlineValue } of typed) {
    if (!allowed.includes(flag)) {
      const advice =
        didYouMean(
          `--${flag}`,
          allowed.map((known) => `--${known}`),
        ) || ` See pipegate ${name} --help.`;
      throw new UsageError(`${name} has no flag ${code(rawName)}.${advice}`);
    }
    const { value: placeholder }: Flag = FLAGS[flag as FlagName];
    if (!placeholder && value !== undefined) throw new UsageError(`${rawName} takes no value.`);
    if (placeholder && (!value || (!inlineValue && value.startsWith("--")))) {
      throw new UsageError(`${rawName} needs a value, as in ${rawName} ${placeholder}.`);
    }
  }
  if (flags.format !== undefined && !command.formats.includes(flags.format)) {
    throw new UsageError(`${name} has no format ${code(flags.format)}. Use ${codeList(command.formats, "or")}.`);
  }
  const { usage, least = 0, most = 0 } = command.operands ?? {};
  if (operands.length < least || operands.length > most) {
    throw new UsageError(
      usage
        ? `Usage: pipegate ${name} ${usage}`
        : `${name} takes no ${code(operands[0] ?? "")}. See pipegate ${name} --help.`,
    );
  }
}
