import { visible } from "../../util/words.ts";

const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };

/** Each takes one line of plain text, users' text included, and makes it safe to print. */
export type Style = Record<keyof typeof CODES | "plain", (text: string) => string>;

export function styleOf(colour: boolean): Style {
  const plain = (text: string): string => printable(visible(text));
  const paint = (number: number) => (text: string) => (colour ? `\x1b[${number}m${plain(text)}\x1b[0m` : plain(text));
  return {
    plain,
    ...Object.fromEntries(Object.entries(CODES).map(([name, number]) => [name, paint(number)])),
  } as Style;
}

/** Lines in which neither a terminal nor a CI runner finds a command. */
export function printable(text: string): string {
  return text
    .split("\n")
    .map((line) =>
      visible(line)
        .replace(/^(\s*):(?=:)/, "$1\\x3a")
        .replaceAll("##[", "#\\x23["),
    )
    .join("\n");
}

/** Joins blocks of lines, with an empty line between any two that are not empty. */
export function page(...blocks: readonly (readonly string[])[]): string {
  return `${blocks
    .filter((block) => block.length > 0)
    .map((block) => block.join("\n"))
    .join("\n\n")}\n`;
}
