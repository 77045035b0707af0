import type { FindingLog } from "../../../../syntax/finding.ts";
import { groupBy } from "../../../../util/collections.ts";
import { findCycles } from "../../../../util/cycles.ts";
import { code } from "../../../../util/words.ts";
import { type Definition, nounOf } from "../definition.ts";
import { Lineage } from "../lineage.ts";
import { isUnknown } from "../toml/variables.ts";

export function checkNames(definitions: readonly Definition[], log: FindingLog): void {
  const tables = definitions.filter(({ sort }) => sort !== "sink");
  const sinks = definitions.filter(({ sort }) => sort === "sink");
  const tablesByName = groupBy(tables, ({ name }) => name.text);
  for (const namesakes of [...tablesByName.values(), ...groupBy(sinks, ({ name }) => name.text).values()]) {
    checkNamesakes(namesakes, log);
  }
  for (const { name } of tables.filter((table) => table.name.text.startsWith("laminar."))) {
    log.error("laminardb/name", name.at, "Names that start with `laminar.` are the server's own. Choose another.");
  }
  for (const { text, at } of sinks.flatMap((sink) => (sink.scripted ? [] : sink.reads))) {
    const inputs = tablesByName.get(text) ?? [];
    if (inputs.length === 0 || isUnknown(text) || inputs.some((input) => nounOf(input) === "pipeline")) continue;
    const message = `A \`[[sink]]\` can read only a \`[[pipeline]]\`, and ${code(text)} is none. Add a pipeline that selects from it.`;
    log.error("laminardb/sink-input", at, message);
  }
  checkScriptedCycles(tables, log);
}

function checkNamesakes(namesakes: readonly Definition[], log: FindingLog): void {
  const sorts = new Set<string>();
  for (const definition of namesakes) {
    const { sort, name, repeatable } = definition;
    if (sorts.has(sort) && !repeatable) {
      log.error(
        "laminardb/duplicate-name",
        name.at,
        `Another ${nounOf(definition)} is named ${code(name.text)} too. Rename one.`,
      );
    } else if (sorts.size > 0 && !sorts.has(sort)) {
      const message = `A ${nounOf(namesakes[0] ?? definition)} is named ${code(name.text)} too, and queries can see only one of the two. Rename one.`;
      log.error("laminardb/duplicate-name", name.at, message);
    }
    sorts.add(sort);
  }
}

/** The graph of components sees all of `sql` as one, so it cannot judge a circle that passes through it. */
function checkScriptedCycles(tables: readonly Definition[], log: FindingLog): void {
  const lineage = new Lineage(tables);
  for (const cycle of findCycles(tables, (table) => lineage.readersOf(table.name.text))) {
    const scripted = cycle.find((table) => table.scripted);
    if (!scripted) continue;
    const circle = [...cycle, ...cycle.slice(0, 1)].map(({ name }) => code(name.text)).join(" → ");
    log.error(
      "graph/cycle",
      scripted.name.at,
      `These feed each other in a circle: ${circle}. Remove one of the dependencies.`,
    );
  }
}
