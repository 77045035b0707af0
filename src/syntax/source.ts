/** A position in a file; lines and columns count from 1. */
export interface Position {
  file: string;
  line: number;
  column: number;
}

export type Encoding = "utf-8" | "utf-16le" | "utf-16be";

/** How a file was saved, for runtimes that are stricter than pipegate's decoder. */
export interface SavedAs {
  encoding: Encoding;
  bom: boolean;
}

/** A file's decoded text, without its byte-order mark. */
export class Source {
  #lineStarts: number[] | undefined;

  constructor(
    readonly file: string,
    readonly text: string,
    readonly saved: SavedAs = { encoding: "utf-8", bom: false },
  ) {}

  position(offset = 0): Position {
    this.#lineStarts ??= lineStarts(this.text);
    const starts = this.#lineStarts;
    let line = 0;
    for (let high = starts.length; high - line > 1; ) {
      const middle = (line + high) >>> 1;
      if ((starts[middle] as number) <= offset) line = middle;
      else high = middle;
    }
    return { file: this.file, line: line + 1, column: offset - (starts[line] as number) + 1 };
  }
}

function lineStarts(text: string): number[] {
  const starts = [0];
  for (const end = /\r\n?|\n/g; end.test(text); ) starts.push(end.lastIndex);
  return starts;
}

/** A position whose line and column are worked out only if a finding needs them. */
export interface Location {
  source: Source;
  at: number | undefined;
}
