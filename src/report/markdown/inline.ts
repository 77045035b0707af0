// Users' text in Markdown. GitHub finds mentions, references and emoji after it has undone backslashes and entities,
// so escaping cannot stop them. Only code can: whatever is more than an ordinary word is written as code.
import { visible } from "../../util/words.ts";

const LONGEST_NAME = 300;
const LONGEST_MESSAGE = 2000;

/** How code is written. Inside `<summary>` it has to be HTML, as Markdown is not read there. */
export type CodeStyle = (text: string) => string;

export function codeSpan(text: string): string {
  const shown = shownAsCode(text);
  const runs = new Set(shown.match(/`+/g));
  let ticks = "`";
  while (runs.has(ticks)) ticks += "`";
  const pad = /^[` ]|[` ]$/.test(shown) ? " " : "";
  return `${ticks}${pad}${shown}${pad}${ticks}`;
}

export function codeTag(text: string): string {
  return `<code>${escapeHtml(shownAsCode(text))}</code>`;
}

function shownAsCode(text: string): string {
  return visible(text.trim() === "" ? clip(`"${text}"`, LONGEST_NAME) : clip(text, LONGEST_NAME));
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A message on one line. What stands between backticks is code, and so is any word that GitHub would act on. */
export function prose(message: string, asCode: CodeStyle = codeSpan): string {
  const parts = clip(message, LONGEST_MESSAGE)
    .trim()
    .split(/`([^`]*)`/);
  const pieces = parts.flatMap((part, index) => (index % 2 ? [{ text: part, isCode: true }] : piecesOf(part)));
  const text = joinNeighbours(pieces).map((piece) => (piece.isCode ? asCode(piece.text) : piece.text));
  // At the start of a line, "1." would open a list.
  return text.join("").replace(/^\d+[.)](?= |$)/, asCode);
}

interface Piece {
  text: string;
  isCode: boolean;
}

const MARKUP = /[#$&*+<=>@[\\\]^_`{|}~]|^-|:./;
const AUTOLINK = /www\.|(gh|cve)-\d|ghsa-|\b[\da-f]{7,}\b/i;

function piecesOf(text: string): Piece[] {
  return text.split(/(\s+)/).flatMap((part, index): Piece[] => {
    if (index % 2) return [{ text: " ", isCode: false }];
    const word = visible(part);
    if (!MARKUP.test(word) && !AUTOLINK.test(word)) return word ? [{ text: word, isCode: false }] : [];
    const [, before = "", core = word, after = ""] = /^(\(?)(.+?)(\)?[.,;?!]?)$/.exec(word) ?? [];
    const pieces = [before, core, after].map((piece, place) => ({ text: piece, isCode: place === 1 }));
    return pieces.filter((piece) => piece.text !== "");
  });
}

/** Two code spans that touch would be read as one with backticks inside. */
function joinNeighbours(pieces: readonly Piece[]): Piece[] {
  const joined: Piece[] = [];
  for (const piece of pieces) {
    const last = joined.at(-1);
    if (last?.isCode && piece.isCode) last.text += piece.text;
    else joined.push({ ...piece });
  }
  return joined;
}

/** In HTML, because at the start of a line `[…]: …` in the label would make a Markdown link a definition. */
export function link(label: string, url: string | undefined, title?: string): string {
  if (!url || !/^https?:\/\//.test(url)) return label;
  const tip = title ? ` title="${escapeHtml(visible(clip(title, LONGEST_NAME)).replaceAll("`", ""))}"` : "";
  return `<a href="${escapeHtml(url.replace(/[\s\p{Cc}|\\]/gu, encodeURIComponent))}"${tip}>${label}</a>`;
}

/** Parsers disagree on whether `\\|` ends a cell, so a backslash before a bar is spelled out. */
export function tableRow(cells: readonly string[]): string {
  return `| ${cells.map((cell) => cell.replaceAll("\\|", "\\x5c|").replaceAll("|", "\\|")).join(" | ")} |`;
}

export function tableHead(titles: readonly string[]): string {
  return `${tableRow(titles)}\n${tableRow(titles.map(() => ":--"))}`;
}

/** A line of a fenced block. Indented by four spaces, backticks cannot close the fence. */
export function fencedLine(line: string): string {
  return visible(line).replace(/^\s*```/, "    $&");
}

export function fence(language: string, lines: readonly string[]): string {
  return [`\`\`\`${language}`, ...lines.map(fencedLine), "```"].join("\n");
}

export function fold(summary: string, body: string, isOpen = false): string {
  return `${foldStart(summary, isOpen)}${body}${FOLD_END}`;
}

export function foldStart(summary: string, isOpen = false): string {
  return `<details${isOpen ? " open" : ""}><summary>${summary}</summary>\n\n`;
}

/** Blocks that belong to the list item before them. */
export function indented(blocks: string): string {
  return blocks.replace(/^(?=.)/gm, "  ");
}

export const FOLD_END = "\n\n</details>";

/** At most `most` UTF-16 units and an ellipsis, never half a character. */
export function clip(text: string, most: number): string {
  return text.length <= most ? text : `${text.slice(0, most).replace(/[\ud800-\udbff]$/, "")}…`;
}
