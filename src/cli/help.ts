import { COMMANDS, type Command } from "./commands.ts";
import { COMMON_FLAGS, FLAGS, type Flag, type FlagName } from "./flags.ts";

const EXIT_STATUS = "Exit status: 0 passed, 1 a check or deploy failed, 2 pipegate could not do its job.";

export function overview(): string {
  const commands = Object.entries(COMMANDS).map(([name, command]): Row => [usageOf(name, command), command.summary]);
  return paragraphs(
    "pipegate: plan and apply for pipelines that a running service reloads.",
    "Usage: pipegate <command> [flags]",
    table(commands),
    "pipegate <command> --help lists a command's flags.",
    EXIT_STATUS,
  );
}

export function helpOn(name: string, command: Command): string {
  const row = (flag: FlagName): Row => {
    const { value, repeats, help }: Flag = FLAGS[flag];
    const placeholder = flag === "format" ? command.formats.join("|") : value;
    return [`--${flag}${placeholder ? ` ${placeholder}` : ""}`, repeats ? `${help} Repeatable.` : help];
  };
  const flags = table([...command.flags, ...COMMON_FLAGS].map(row));
  return paragraphs(`Usage: pipegate ${usageOf(name, command)} [flags]`, command.summary, flags, EXIT_STATUS);
}

type Row = [string, string];

function usageOf(name: string, { operands }: Command): string {
  return operands ? `${name} ${operands.usage}` : name;
}

function table(rows: readonly Row[]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  return rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`).join("\n");
}

function paragraphs(...texts: string[]): string {
  return `${texts.join("\n\n")}\n`;
}
