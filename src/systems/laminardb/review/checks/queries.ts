// What the server's parser and streaming planner refuse, as far as it shows without planning the query.
import type { FindingLog } from "../../../../syntax/finding.ts";
import { code } from "../../../../util/words.ts";
import { type Definition, nounOf, type Query } from "../definition.ts";
import { type Clauses, isWindowed, joinsOf } from "../sql/select.ts";
import { hasVariable, mentions, spells } from "../sql/terms.ts";
import { isUnknown } from "../toml/variables.ts";
import { checkChoice } from "./choice.ts";

const OPENINGS = ["SELECT", "WITH", "VALUES", "FROM"];
const UNFINISHED = /^(SELECT|FROM|JOIN|ON|WHERE|AND|OR|BY|HAVING|UNION|[-+/,.=<>]|[<>!]=|<>)$/;
const EMITS = [
  "AFTER WATERMARK",
  "ON WATERMARK",
  "ON WINDOW CLOSE",
  "ON UPDATE",
  "CHANGES",
  "FINAL",
  "EVERY",
  "PERIODICALLY",
];

export function checkQueries(definitions: readonly Definition[], log: FindingLog): void {
  const earlier = { lookups: new Set<string>(), windowed: new Set<string>() };
  for (const definition of definitions) {
    const { sort, name, query } = definition;
    if (sort === "lookup") earlier.lookups.add(name.text);
    if (!query || sort === "table") continue;
    checkSyntax(definition, query, log);
    // The server creates a view even when its streaming planner refuses the query.
    if (sort === "stream" && query.clauses && !hasVariable(query.terms)) {
      checkJoins(query.clauses, earlier, log);
      checkBounds(query.clauses, log);
    }
    if (isWindowed(query.clauses)) earlier.windowed.add(name.text);
  }
}

function checkSyntax(definition: Definition, { terms, emit, options, clauses }: Query, log: FindingLog): void {
  const refuse = (at: number | undefined, message: string): void => log.error("laminardb/sql-syntax", at, message);
  const [first, last] = [terms[0], terms.at(-1)];
  if (!first || !(OPENINGS.includes(first.key) || first.type === "group" || isUnknown(first.text))) {
    const advice =
      first?.key === "CREATE" ? "The server adds `CREATE STREAM … AS` itself." : "Start it with `SELECT` or `WITH`.";
    refuse(
      first?.at ?? definition.name.at,
      `The SQL of the ${nounOf(definition)} ${code(definition.name.text)} must be a query. ${advice}`,
    );
  }
  for (const end of clauses ? Array.from(clauses.values(), (clause) => clause.at(-1)) : [last]) {
    if (end && UNFINISHED.test(end.key))
      refuse(end.at, `Nothing follows this ${code(end.text)}. Finish the clause, or remove it.`);
  }
  if (emit.length > 0 && !hasVariable(emit) && !EMITS.some((words) => spells(emit, 1, words))) {
    refuse(
      emit[0]?.at,
      "The server knows no such `EMIT` clause. Use one such as `EMIT ON WINDOW CLOSE` or `EMIT CHANGES`.",
    );
  }
  if (definition.sort !== "stream") return;
  for (const [key, { at }] of options)
    checkChoice({ text: key.toLowerCase(), at }, "stream option", ["retain_history"], log);
}

function checkJoins(
  clauses: Clauses,
  earlier: Record<"lookups" | "windowed", ReadonlySet<string>>,
  log: FindingLog,
): void {
  const [chain = []] = joinsOf(clauses);
  const names = chain.map(({ table, alias }) => table ?? alias);
  for (const [index, { join, manner, bounded }] of chain.entries()) {
    const [left, right] = [names[index - 1], names[index]];
    if (manner === "CROSS" || manner === "NATURAL") {
      log.error(
        "laminardb/unbounded-query",
        join?.at,
        `The server refuses a ${code(`${manner} JOIN`)}. Join with \`ON\`.`,
      );
      continue;
    }
    if (!join || !left || !right || bounded) continue;
    const sides = [left, right];
    if (sides.some((side) => earlier.lookups.has(side)) || sides.every((side) => earlier.windowed.has(side))) continue;
    const message = `The server refuses to join ${code(left)} and ${code(right)} without a time bound, unless one is a lookup or both are windowed streams, created earlier. Add a condition such as \`b.ts BETWEEN a.ts AND a.ts + INTERVAL '1' MINUTE\`.`;
    log.error("laminardb/unbounded-query", join.at, message);
  }
}

function checkBounds(clauses: Clauses, log: FindingLog): void {
  const order = clauses.get("ORDER")?.[0];
  const ranks = [...clauses.values()].some((terms) =>
    ["ROW_NUMBER", "RANK", "DENSE_RANK"].some((name) => mentions(terms, name)),
  );
  if (order && !clauses.has("LIMIT") && !isWindowed(clauses) && !ranks) {
    log.error(
      "laminardb/unbounded-query",
      order.at,
      "A stream never ends, so the server refuses to sort it. Add a `LIMIT`, or group by a window.",
    );
  }
  const items = clauses.get("SELECT") ?? [];
  for (const { terms } of items.filter((_, index) => items[index - 1]?.key === "OVER")) {
    const end = terms.find((_, index) => spells(terms, index, "UNBOUNDED FOLLOWING"));
    if (end)
      log.error(
        "laminardb/unbounded-query",
        end.at,
        "A stream never ends, so the server refuses `UNBOUNDED FOLLOWING`. Bound the frame.",
      );
  }
}
