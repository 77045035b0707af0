// A statement has up to three groups of options, and the server gives a connector only one of them.
import type { Definition, Sort } from "../definition.ts";
import type { Phrase } from "../toml/values.ts";
import { splitAt, type Term } from "./terms.ts";

/** What the engine takes out of a `WITH` for itself, whatever the case. */
const ENGINE_KEY =
  /^(connector|format|buffer_?size|backpressure|wait_?strategy|(track_?)?stats|event_time|watermark_delay)$/i;

type Connection = Pick<Definition, "connector" | "options" | "format" | "strays">;

/** `terms` follow the name of a source, sink or table. */
export function connectionOf(sort: Sort, terms: readonly Term[]): Connection {
  const opening = terms.findIndex(({ key }) => key === (sort === "sink" ? "INTO" : "FROM"));
  const connector = opening < 0 ? undefined : terms[opening + 1];
  const clause = terms.findLastIndex(
    ({ key }, index) => key === "FORMAT" && index > opening && /^(?!WITH$)\w/.test(terms[index + 1]?.key ?? ""),
  );
  const groupAt = (index: number): Map<string, Phrase> =>
    optionsIn([terms[index]?.key === "WITH" ? terms[index + 1] : undefined]);
  // The `WITH` that follows a format is the format's.
  const ofFormat = clause < 0 ? -1 : clause + 2;
  const trailing = groupAt(terms.findLastIndex(({ key }, index) => key === "WITH" && index !== ofFormat));
  const own = (name: string): Phrase | undefined => [...trailing].find(([key]) => key.toLowerCase() === name)?.[1];
  if (sort !== "source" && sort !== "sink") return { connector: connector ?? own("connector"), options: trailing };

  const rest = [...trailing].filter(([key]) => !ENGINE_KEY.test(key));
  const format = connector ? (clause < 0 ? undefined : terms[clause + 1]) : own("format");
  const options = connector
    ? optionsIn([terms[opening + 2]])
    : new Map(rest.map(([key, value]) => [/^format\./i.test(key) ? key.toLowerCase() : key, value]));
  if (format) options.set("format", format);
  if (!connector) return { connector: own("connector"), options, format };
  if (sort === "sink") return { connector, options, format, strays: new Map([...rest, ...groupAt(ofFormat)]) };
  for (const [key, value] of groupAt(ofFormat)) options.set(`format.${key}`, value);
  return { connector, options, format, strays: new Map(rest) };
}

/** The `key = value` pairs in some groups. */
export function optionsIn(groups: readonly (Term | undefined)[]): Map<string, Phrase> {
  const pairs = groups.flatMap((group) => splitAt(group?.terms ?? [], ",")).map((pair) => splitAt(pair, "="));
  return new Map(
    pairs.map(([key = [], value]) => [
      key.map((term) => term.text).join(""),
      value?.[0] ?? { text: "", at: key[0]?.at },
    ]),
  );
}
