import { unicodeEscape } from "../util/words.ts";

/** A double-quoted YAML string on one line, whatever characters the text has. */
export function quoted(text: string): string {
  return JSON.stringify(text).replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069\ufeff\ufffe\uffff]/g, unicodeEscape);
}

/** Plain where every version of YAML reads that as the same text. */
export function word(text: string): string {
  const isPlain = /^[\p{L}_][\p{L}\p{N}_./-]*$/u.test(text) && !/^(true|false|null|yes|no|on|off|y|n)$/i.test(text);
  return isPlain ? text : quoted(text);
}

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => (line ? `  ${line}` : line));
}

export function fileText(lines: readonly string[]): string {
  return `${lines.join("\n")}\n`;
}

/** A key with its lines below it, or nothing when there are none. */
export function block(key: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [`${key}:`, ...indented(lines)] : [];
}

/** The groups of lines, with an empty line between each two. */
export function paragraphs(groups: readonly (readonly string[])[]): string[] {
  return groups.filter((lines) => lines.length > 0).flatMap((lines, index) => (index > 0 ? ["", ...lines] : lines));
}
