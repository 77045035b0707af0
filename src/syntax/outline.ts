// The structure of YAML or JSON that is held as text. Such text is often a template or a fragment, which no parser
// takes, so this reads what it can and never fails. It is good for finding values, and not for judging them.
import { listNode, type MapNode, mapNode, type Node, type Scalar, scalar } from "./node.ts";

export interface Outline {
  roots: Node[];
  /** Each scalar, in the order of the text, with where it ends. It starts at its `at`, inside any quotes. */
  ends: Map<Scalar, number>;
}

const MOST_DEPTH = 64;
const BLANK = /\s+|(?<!\S)#.*|(?<=(?:^|\n)[ \t]{0,80})\{[{%].*/y;
const QUOTED = /"[^"\\]*(?:\\[\s\S][^"\\]*)*"?|'[^']*(?:''[^']*)*'?/y;
const KEY = /("(?:[^"\\\n]|\\.){0,256}"|'[^'\n]{0,256}'|[^\s"'[{][^\n:]{0,256}) ?:(?=\s|$)/y;
const FLOW_KEY = /("(?:[^"\\\n]|\\.){0,256}"|'[^'\n]{0,256}'|[\w.-]{1,256}(?= ?:\s)) ?:/y;
const DASH = /-(?=\s|$)/y;
const PROPERTIES = /(?:&\S+ *)?(?:(![\w!]+) +)?/y;
const FLOW_START = /\[|\{(?![{%])/y;
const FLOW_PLAIN = /(?:\{\{?[^{}\n]{0,256}\}\}?|[^,\]}\n]){1,4096}/y;
const LINE = /.*?(?= #|$)/my;
const NEXT_LINE = /\r?\n(?:\s*\n)?([ \t]*)(?=\S)/y;

export function outlineOf(text: string): Outline {
  return new Reader(text).read();
}

class Reader {
  #at = 0;
  #lineStart = 0;
  readonly #ends = new Map<Scalar, number>();

  constructor(private readonly text: string) {}

  read(): Outline {
    const roots: Node[] = [];
    while (this.#column() >= 0) roots.push(this.#block(Infinity, 0));
    return { roots, ends: this.#ends };
  }

  /** A value that starts here. Its further lines are indented past `parent`. */
  #block(parent: number, depth: number, isAfterKey = false): Node {
    const column = this.#at - this.#lineStart;
    if (depth < MOST_DEPTH && !isAfterKey) {
      if (this.#sees(DASH)) return this.#list(column, depth);
      if (this.#sees(KEY)) return this.#map(column, depth);
    }
    if (depth < MOST_DEPTH && this.#sees(FLOW_START)) return this.#flow(depth);
    return this.#quoted() ?? this.#lines(parent);
  }

  #list(column: number, depth: number): Node {
    const items: Node[] = [];
    while (this.#column() === column && this.#take(DASH)) items.push(this.#inner(column, depth, false));
    return listNode(items);
  }

  #map(column: number, depth: number): Node {
    const map = mapNode([]);
    for (let next = column; next >= column; next = this.#column()) {
      const key = next === column && !this.#sees(DASH) ? this.#take(KEY)?.[1] : undefined;
      if (key === undefined && next === column) break;
      add(map, key ?? "", key === undefined ? this.#block(column, depth + 1) : this.#inner(column, depth, true));
    }
    return map;
  }

  /** What follows a key or a dash. */
  #inner(parent: number, depth: number, isOfKey: boolean): Node {
    const line = this.#lineStart;
    this.#column();
    const tag = line === this.#lineStart ? this.#take(PROPERTIES)?.[1] : undefined;
    const column = this.#column();
    if (column <= parent && !(isOfKey && column === parent && this.#sees(DASH))) return scalar(null);
    return Object.assign(this.#block(parent, depth + 1, isOfKey && line === this.#lineStart), { tag });
  }

  #flow(depth: number): Node {
    const holder = this.text[this.#at++] === "[" ? listNode([]) : mapNode([]);
    while (this.#column() >= 0 && !this.#take(/[\]}]/y)) {
      if (this.#take(/,/y)) continue;
      const key = this.#take(FLOW_KEY)?.[1] ?? "";
      this.#column();
      const isNested = depth < MOST_DEPTH && this.#sees(FLOW_START);
      const value = isNested ? this.#flow(depth + 1) : (this.#quoted() ?? this.#plain(this.#at, FLOW_PLAIN));
      if (holder.type === "list") holder.items.push(value);
      else add(holder, key, value);
    }
    return holder;
  }

  #quoted(): Scalar | undefined {
    const start = this.#at + 1;
    const written = this.#take(QUOTED)?.[0];
    if (written === undefined) return undefined;
    return this.#scalar(start, written.length > 1 && written.at(-1) === written[0] ? this.#at - 1 : this.#at);
  }

  /** A plain or a block scalar, with the lines that continue it. */
  #lines(parent: number): Scalar {
    let start = this.#take(/[|>][-+\d]{0,2}(?: +#.*| *)$/my) ? undefined : this.#at;
    this.#take(LINE);
    for (let end = this.#at; ; end = this.#at) {
      const indent = this.#take(NEXT_LINE)?.[1]?.length ?? -1;
      if (indent <= parent) {
        this.#at = end;
        return this.#plain(start ?? end);
      }
      start ??= this.#at - indent;
      this.#take(/.*/y);
    }
  }

  #plain(start: number, form?: RegExp): Scalar {
    if (form) this.#take(form);
    const written = this.text.slice(start, this.#at);
    if (/^(true|false|null|~)\s*$/.test(written)) return scalar(null);
    return this.#scalar(this.#at - written.trimStart().length, start + written.trimEnd().length);
  }

  #scalar(start: number, end: number): Scalar {
    const node = scalar(this.text.slice(start, end), start);
    if (start < end) this.#ends.set(node, end);
    return node;
  }

  /** Moves to the next value, past comments and a template's own lines. Its column, or -1 at the end. */
  #column(): number {
    for (let blank = this.#take(BLANK); blank; blank = this.#take(BLANK)) {
      const lastBreak = blank[0].lastIndexOf("\n");
      if (lastBreak >= 0) this.#lineStart = blank.index + lastBreak + 1;
    }
    return this.#at < this.text.length ? this.#at - this.#lineStart : -1;
  }

  #sees(token: RegExp): boolean {
    token.lastIndex = this.#at;
    return token.test(this.text);
  }

  #take(token: RegExp): RegExpExecArray | undefined {
    token.lastIndex = this.#at;
    const match = token.exec(this.text) ?? undefined;
    if (match) this.#at = token.lastIndex;
    return match;
  }
}

/** A template may set a key in each of its branches. The key then has all of those values. */
function add({ entries }: MapNode, written: string, value: Node): void {
  const key = written.trim().replace(/^["']|["']$/g, "");
  const earlier = entries.get(key);
  if (earlier?.type === "list" && earlier.documents) earlier.items.push(value);
  else entries.set(key, earlier ? listNode([earlier, value], { documents: true }) : value);
}
