import { append, unique } from "../../util/collections.ts";
import type { Definition } from "./definition.ts";

/** Who reads whom in the server's catalog, where each statement of `sql` counts by itself. */
export class Lineage {
  readonly #readers = new Map<string, Definition[]>();
  readonly #victims = new Map<string, Definition[]>();

  constructor(definitions: readonly Definition[]) {
    for (const definition of definitions) {
      if (definition.sort === "sink") continue;
      for (const { text, cascades } of definition.reads) {
        append(this.#readers, text, definition);
        if (cascades || definition.sort === "view") append(this.#victims, text, definition);
      }
    }
  }

  readersOf(name: string): Definition[] {
    return unique(this.#readers.get(name) ?? []);
  }

  /** The names of everything that reads one of `names`, however indirectly, and `names` themselves. */
  downstreamOf(names: Iterable<string>): Set<string> {
    const reached = new Set(names);
    for (const name of reached) for (const reader of this.readersOf(name)) reached.add(reader.name.text);
    return reached;
  }

  /** What the server drops along with a source or a stream: its direct readers, and the views on views among them. */
  droppedWith(name: string): Definition[] {
    const dropped = new Set(this.#victims.get(name));
    for (const { sort, name: own } of dropped) {
      if (sort !== "view") continue;
      for (const reader of this.readersOf(own.text)) if (reader.sort === "view") dropped.add(reader);
    }
    return [...dropped];
  }
}
