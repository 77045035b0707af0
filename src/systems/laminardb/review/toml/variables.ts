// The server pastes variables into the raw text before it parses it. pipegate never reads the environment: it checks a
// file with each fallback in place, and takes any other variable as a value that it cannot know.
import { isScalar, type Node, scalar } from "../../../../syntax/node.ts";
import { type Position, Source } from "../../../../syntax/source.ts";
import { contentOf, type Derived, rewrite, STRING } from "./strings.ts";

/** The second option swallows a fallback that is never closed, which would otherwise be scanned again and again. */
const REFERENCE = /\$\{([A-Za-z_]\w*)(?::-([^}]*))?\}|\$\{\w+:-[^}]*$/g;
/** What is left of the references once the fallbacks are in. An empty fallback only says that the value is elsewhere. */
export const UNKNOWN = /\$\{[A-Za-z_]\w*(?::-)?\}/;
const BARE = `(?:${UNKNOWN.source}|[\\w+:.-]+)+`;
const LEXEME = new RegExp(`(#.*)|${STRING.source}|(${BARE})`, "g");
const SCALAR = new RegExp(`${STRING.source}|${BARE}`, "y");
const NOTHING_BEFORE = /(?<=(?:^|\n)[ \t]*)/y;
const NOTHING_AFTER = /[ \t]*(?:#|\r?\n|$)/y;

export function isUnknown(text: string): boolean {
  return UNKNOWN.test(text);
}

/** The text around each reference, fallback and all. */
export function splitAtVariables(text: string): string[] {
  return text.replace(REFERENCE, (whole, name) => (name ? "\0" : whole)).split("\0");
}

/** A file as the server would parse it. Offsets count in the expanded text, and places in the written one. */
export class ExpandedSource extends Source {
  /** Variables without a fallback in comments, which the server demands all the same. */
  readonly inComments: { reference: string; at: number }[] = [];
  /** Variables that stand for whole lines, and so for any keys at all. */
  readonly wholeLines: { reference: string; at: number }[] = [];
  readonly #written: Source;
  readonly #steps: readonly Derived[];

  constructor(written: Source) {
    const filled = rewrite(written.text, REFERENCE, ([, , fallback]) => fallback || undefined);
    const quoted = rewrite(filled.text, LEXEME, ({ 2: bare, index }) => {
      if (!bare || !isUnknown(bare)) return undefined;
      return fillsLine(filled.text, index, bare) ? `#${bare}` : `"${bare}"`;
    });
    super(written.file, quoted.text, written.saved);
    this.#written = written;
    this.#steps = [quoted, filled];
    for (const { 1: comment, index } of this.text.matchAll(LEXEME)) if (comment) this.#noteVariables(comment, index);
  }

  override position(offset = 0): Position {
    return this.#written.position(this.#origin(offset, "start"));
  }

  /** A string's content, with offsets into this source. */
  stringAt(at: number): Derived {
    const { text, origin } = contentOf(this.#scalarAt(at));
    return { text, origin: (offset) => at + origin(offset) };
  }

  /** True for a variable without quotes, which may hold a value of any type. */
  isUntyped({ at }: Node): boolean {
    return at !== undefined && this.text[at] === '"' && isUnknown(this.#writtenAt(at).replace(/^["'].*/s, ""));
  }

  /** Whether the scalar here is a variable's fallback, in whole or in part. */
  hasFallbackAt(at: number | undefined): boolean {
    return at !== undefined && [...this.#writtenAt(at).matchAll(REFERENCE)].some(([, , fallback]) => fallback);
  }

  /** The value with its variables and line endings as in the file, since the server sees a change in either. */
  asWritten(node: Node): Node {
    if (isScalar(node) || this.isUntyped(node)) {
      const written = node.at === undefined ? "" : this.#writtenAt(node.at);
      if (splitAtVariables(written).length === 1 && !written.includes("\r")) return node;
      return { ...scalar(/^["']/.test(written) ? contentOf(written).text : written, node.at), keyAt: node.keyAt };
    }
    if (node.type === "list") return { ...node, items: node.items.map((item) => this.asWritten(item)) };
    return { ...node, entries: new Map(Array.from(node.entries, ([key, item]) => [key, this.asWritten(item)])) };
  }

  #noteVariables(comment: string, at: number): void {
    const standsForLine = this.#written.text[this.#origin(at, "start")] === "$" && isUnknown(comment);
    for (const { 0: reference, 2: fallback, index } of comment.matchAll(REFERENCE)) {
      if (standsForLine) this.wholeLines.push({ reference, at });
      else if (fallback === undefined && isUnknown(reference)) this.inComments.push({ reference, at: at + index });
    }
  }

  #scalarAt(at: number): string {
    SCALAR.lastIndex = at;
    return SCALAR.exec(this.text)?.[0] ?? "";
  }

  #writtenAt(at: number): string {
    return this.#written.text.slice(this.#origin(at, "start"), this.#origin(at + this.#scalarAt(at).length, "end"));
  }

  #origin(offset: number, side: "start" | "end"): number {
    return this.#steps.reduce((at, step) => step.origin(at, side), offset);
  }
}

function fillsLine(text: string, at: number, bare: string): boolean {
  NOTHING_BEFORE.lastIndex = at;
  NOTHING_AFTER.lastIndex = at + bare.length;
  return NOTHING_BEFORE.test(text) && NOTHING_AFTER.test(text);
}
