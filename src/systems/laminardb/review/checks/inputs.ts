// Ways to name a table that the server accepts in a reload, and then cannot start with or never feeds.
import type { FindingLog } from "../../../../syntax/finding.ts";
import { code } from "../../../../util/words.ts";
import type { Definition, Query } from "../definition.ts";
import { ctesOf, type Reference, WINDOW_FUNCTIONS } from "../sql/references.ts";
import { spells } from "../sql/terms.ts";
import { isUnknown } from "../toml/variables.ts";

export function checkInputs(definitions: readonly Definition[], log: FindingLog): void {
  const tables = new Map(definitions.filter(({ sort }) => sort !== "sink").map((table) => [table.name.text, table]));
  for (const { sort, query, reads } of definitions) {
    if (!query || sort === "table") continue;
    for (const reference of reads) checkSpelling(reference, tables.get(reference.text), log);
    checkScanned(
      query,
      reads.filter(({ text }) => tables.has(text)),
      log,
    );
    checkPlannable(query, log);
  }
}

/** The planner folds a name without quotes when it registers it, but not when it looks it up. The feed folds nothing. */
function checkSpelling({ text, written, at }: Reference, table: Definition | undefined, log: FindingLog): void {
  if (!table || isUnknown(text)) return;
  const { name, sort } = table;
  if (/[A-Z]/.test(text) && name.written === text) {
    const message = `The server does not start with a query on ${code(text)}, because of the capitals in that name. Rename it ${code(text.toLowerCase())}.`;
    log.error("laminardb/name", at, message);
  } else if ((written === text) !== (name.written === text) && sort !== "lookup" && sort !== "table") {
    const message = `The server takes the quotes for part of the name, and feeds this query no rows. Write ${code(name.written)}.`;
    log.warning("laminardb/unfed-query", at, message);
  }
}

function checkScanned({ terms }: Query, reads: readonly Reference[], log: FindingLog): void {
  const [first] = reads;
  const ctes = new Set(ctesOf(terms).ctes.map(({ name }) => name));
  if (!first || reads.some(({ text, scanned }) => scanned || ctes.has(text))) return;
  const message = `The server does not see that this query reads ${code(first.text)} inside a CTE or an expression, and feeds it no rows. Read it in a subquery after \`FROM\`, or in a pipeline of its own.`;
  log.warning("laminardb/unfed-query", first.at, message);
}

/** The server's parser knows these forms, so a later version may well plan them. */
function checkPlannable({ clauses }: Query, log: FindingLog): void {
  const from = clauses?.get("FROM") ?? [];
  for (const [index, { key, at }] of from.entries()) {
    const isWindow =
      WINDOW_FUNCTIONS.has(key) && from[index + 1]?.text === "(" && /^(FROM|JOIN|,)$/.test(from[index - 1]?.key ?? "");
    const form = isWindow
      ? `FROM ${key}(…)`
      : ["TEMPORAL PROBE JOIN", "FOR SYSTEM_TIME"].find((words) => spells(from, index, words));
    if (!form) continue;
    const advice = isWindow ? "Put the window in `GROUP BY`." : "Use an `ASOF JOIN` or a join with a time bound.";
    log.warning(
      "laminardb/unplannable-query",
      at,
      `LaminarDB 0.27 accepts ${code(form)} in a reload, but does not start with it. ${advice}`,
    );
  }
}
