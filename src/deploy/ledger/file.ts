import { randomBytes } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { makeStateFolder, STATE_FOLDER } from "../../snapshot/state-folder.ts";
import { UsageError } from "../../util/errors.ts";
import { sha256 } from "../../util/hash.ts";
import { code } from "../../util/words.ts";
import {
  type Ending,
  type Ledger,
  RECORD_FORMAT,
  type Recorded,
  readEnding,
  readStart,
  type Scope,
  type Start,
} from "./ledger.ts";
import { lockFolder } from "./lock.ts";

/** `.pipegate/ledger.jsonl`: a line when a deployment starts, and another when it ends. Lines are only ever added. */
export class FileLedger implements Ledger {
  readonly #file: string;
  #parsed: { text: string; records: Recorded[] } | undefined;

  constructor(private readonly home: string) {
    this.#file = path.join(home, STATE_FOLDER, "ledger.jsonl");
  }

  async read({ target, environment }: Scope): Promise<Recorded[]> {
    return (await this.recent(environment)).filter(({ start }) => start.target === target);
  }

  async recent(environment: string): Promise<Recorded[]> {
    const text = this.#text();
    if (this.#parsed?.text !== text) this.#parsed = { text, records: this.#parse(text) };
    return this.#parsed.records.filter(({ start }) => start.environment === environment);
  }

  #parse(text: string): Recorded[] {
    const endings = new Map<unknown, Ending>();
    const records: Recorded[] = [];
    for (const [index, line] of text.split("\n").entries()) {
      const row = parseRow(line);
      if (!row) continue;
      const { id, event, ...rest } = row;
      const [start, ending] = event === "start" ? [readStart(rest)] : [undefined, readEnding(rest)];
      if (ending) endings.set(id, ending);
      else if (!start)
        throw new UsageError(`Line ${index + 1} of ${code(this.#file)} is no ledger record. Mend or remove it.`);
      else records.push({ id: String(id), start, ending: async () => endings.get(id) });
    }
    return records.reverse();
  }

  lock({ target, environment }: Scope): Promise<() => Promise<void>> {
    return lockFolder(path.join(makeStateFolder(this.home), "locks", sha256(`${target}\0${environment}`).slice(0, 16)));
  }

  async begin(start: Start): Promise<string> {
    const id = randomBytes(6).toString("hex");
    this.#append({ event: "start", id, ...start });
    return id;
  }

  async end(id: string, ending: Ending): Promise<void> {
    this.#append({ event: "end", id, formatVersion: RECORD_FORMAT, time: new Date().toISOString(), ...ending });
  }

  #text(): string {
    return fs.existsSync(this.#file) ? fs.readFileSync(this.#file, "utf8") : "";
  }

  #append(row: object): void {
    makeStateFolder(this.home);
    const afterTornLine = /[^\n]/.test(this.#text().slice(-1));
    const descriptor = fs.openSync(this.#file, "a");
    try {
      fs.writeFileSync(descriptor, `${afterTornLine ? "\n" : ""}${JSON.stringify(row)}\n`);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
  }
}

/** Nothing for a blank line, or one that a crash cut short: its step was never taken, or counts as unfinished. */
function parseRow(line: string): Record<string, unknown> | undefined {
  const text = line.trim();
  try {
    return Object(JSON.parse(text));
  } catch {
    return '{"event":"'.startsWith(text.slice(0, 10)) ? undefined : {};
  }
}
