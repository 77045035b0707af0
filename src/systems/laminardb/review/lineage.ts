import { append } from "../../../util/collections.ts";
import type { Definition } from "./definition.ts";

/** Who reads whom in the server's catalog, where each statement of `sql` counts by itself. Sinks are left out. */
export class Lineage {
  readonly #readers = new Map<string, Definition[]>();

  constructor(definitions: readonly Definition[]) {
    for (const definition of definitions.filter(({ sort }) => sort !== "sink")) {
      for (const name of new Set(definition.reads.map(({ text }) => text))) append(this.#readers, name, definition);
    }
  }

  readersOf(name: string): readonly Definition[] {
    return this.#readers.get(name) ?? [];
  }

  /** `names`, and those of everything that reads them however indirectly, without passing through any of `barriers`. */
  downstreamOf(names: Iterable<string>, barriers: ReadonlySet<string> = new Set()): Set<string> {
    const reached = new Set(names);
    for (const name of reached) {
      for (const reader of this.readersOf(name)) if (!barriers.has(reader.name.text)) reached.add(reader.name.text);
    }
    return reached;
  }
}
