import { randomBytes } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { makeStateFolder, STATE_FOLDER } from "../../snapshot/state-folder.ts";
import { UsageError } from "../../util/errors.ts";
import { sha256 } from "../../util/hash.ts";
import { code } from "../../util/words.ts";
import {
  type Ending,
  type Freeze,
  type Ledger,
  RECORD_FORMAT,
  type Recorded,
  readEnding,
  readFreeze,
  readStart,
  type Scope,
  type Start,
} from "./ledger.ts";
import { lockFolder } from "./lock.ts";

/** Newest first. */
interface Parsed {
  text: string;
  records: Recorded[];
  freezes: Freeze[];
}

/** `.pipegate/ledger.jsonl`: a line when a deployment starts, another when it ends, and one for each freeze. */
export class FileLedger implements Ledger {
  readonly #file: string;
  #parsed: Parsed | undefined;

  constructor(private readonly home: string) {
    this.#file = path.join(home, STATE_FOLDER, "ledger.jsonl");
  }

  async read({ target, environment }: Scope): Promise<Recorded[]> {
    return (await this.recent(environment)).filter(({ start }) => start.target === target);
  }

  async recent(environment: string): Promise<Recorded[]> {
    return this.#read().records.filter(({ start }) => start.environment === environment);
  }

  async search({ environment }: { environment?: string }): Promise<Recorded[]> {
    return environment === undefined ? this.#read().records : this.recent(environment);
  }

  async freezes(environment: string): Promise<Freeze[]> {
    return this.#read().freezes.filter((freeze) => freeze.environment === environment);
  }

  #read(): Parsed {
    const text = this.#text();
    if (this.#parsed?.text !== text) this.#parsed = this.#parse(text);
    return this.#parsed;
  }

  #parse(text: string): Parsed {
    const freezes: Freeze[] = [];
    const endings = new Map<unknown, Ending>();
    const records: Recorded[] = [];
    for (const [index, line] of text.split("\n").entries()) {
      const row = parseRow(line);
      if (!row) continue;
      const { id, event, ...rest } = row;
      const [start, ending] = event === "start" ? [readStart(rest)] : [undefined, readEnding(rest)];
      const freeze = event === "freeze" ? readFreeze(rest) : undefined;
      if (freeze) freezes.push(freeze);
      else if (ending) endings.set(id, ending);
      else if (!start)
        throw new UsageError(`Line ${index + 1} of ${code(this.#file)} is no ledger record. Mend or remove it.`);
      else records.push({ id: String(id), start, ending: async () => endings.get(id) });
    }
    return { text, records: records.reverse(), freezes: freezes.reverse() };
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

  async addFreeze(freeze: Freeze): Promise<void> {
    this.#append({ event: "freeze", ...freeze });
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
