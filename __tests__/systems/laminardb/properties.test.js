import fc from "fast-check";
import { expect, test } from "vitest";
import { Source } from "../../../src/syntax/source.ts";
import { readConfig } from "../../../src/systems/laminardb/review/read.ts";
import { referencesOf } from "../../../src/systems/laminardb/review/sql/references.ts";
import { tokenize } from "../../../src/systems/laminardb/review/sql/terms.ts";
import { contentOf } from "../../../src/systems/laminardb/review/toml/strings.ts";
import { ExpandedSource } from "../../../src/systems/laminardb/review/toml/variables.ts";
import { VERDICTS } from "./verdicts.js";

const RUNS = { seed: 20_260_622, numRuns: 300 };
const termsOf = (text) => tokenize({ text, origin: (offset) => offset });
const textFrom = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 12 });

// Each generated query is a list of words, in which `{ table }` stands for a table that it reads.
const table = fc.constantFrom("orders", "refunds", "t_1").map((name) => [{ table: name }]);
const sequence = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part.split(" ")) : part)))
    .map((lists) => lists.flat());
const { query } = fc.letrec((tie) => {
  const deeper = (...options) => fc.oneof({ maxDepth: 4, depthIdentifier: "sql" }, ...options);
  return {
    value: deeper(
      fc.constantFrom(["x"], ["'it''s FROM decoy'"], ['"from"'], ["$$ JOIN decoy $$"], ["t", ".", "from"]),
      sequence("EXTRACT ( HOUR FROM", tie("value"), ")"),
      sequence("x IS DISTINCT FROM", tie("value")),
      sequence("TUMBLE ( ts , INTERVAL '1' MINUTE )"),
      sequence("(", tie("query"), ")"),
    ),
    input: deeper(
      table,
      sequence(table, "AS a"),
      sequence("HOP (", table, ", ts )"),
      sequence("(", tie("query"), ") q"),
      sequence("(", tie("input"), "JOIN", tie("input"), "USING ( a , b ) )"),
      sequence(tie("input"), "LEFT JOIN", tie("input"), "ON", tie("value")),
      sequence(tie("input"), ",", tie("input")),
    ),
    select: sequence("SELECT", tie("value"), ", y FROM", tie("input"), "WHERE", tie("value"), "GROUP BY a , b"),
    query: deeper(
      tie("select"),
      sequence(tie("select"), "UNION ALL (", tie("query"), ")"),
      sequence("WITH c AS (", tie("query"), ") , d ( n ) AS ( SELECT 1 FROM c ) SELECT n FROM d ,", tie("input")),
    ),
  };
});
const gap = fc.constantFrom(" ", "\r\n\t", " -- FROM decoy's\n", "/* JOIN (decoy */");

test("a query's references are its tables, at their offsets, whatever lies between its words", () => {
  const property = fc.property(query, fc.array(gap, { minLength: 1 }), fc.boolean(), (words, gaps, isLower) => {
    const expected = [];
    let sql = "";
    for (const [index, word] of words.entries()) {
      if (word.table) expected.push([word.table, sql.length]);
      sql += (word.table ?? (isLower ? word.toLowerCase() : word)) + gaps[index % gaps.length];
    }
    const { terms, fault } = termsOf(sql);
    expect(fault).toBeUndefined();
    expect(referencesOf(terms).map(({ text, at }) => [text, at])).toEqual(expected);
  });
  fc.assert(property, RUNS);
});

test("a quoted string is one term, and gives its content back", () => {
  const property = fc.property(textFrom("'", '"', "--", "/*", ";", "(", "\\", "é", " "), (content) => {
    expect(termsOf(`'${content.replaceAll("'", "''")}'`).terms).toMatchObject([{ type: "string", text: content }]);
  });
  fc.assert(property, RUNS);
});

test("a TOML string's content is what was escaped, and each plain character knows its offset", () => {
  const property = fc.property(textFrom("x", "y", '"', "\\", "\n", "\u0001", "😀"), (content) => {
    const quoted = JSON.stringify(content);
    const { text, origin } = contentOf(quoted);
    expect(text).toBe(content);
    for (const { 0: letter, index } of text.matchAll(/[xy]/g)) expect(quoted[origin(index)]).toBe(letter);
  });
  fc.assert(property, RUNS);
});

test("fallbacks are pasted as they are, and every other character keeps its place", () => {
  const plain = textFrom("x", "\n", '"', "#", " ", "$N", "${1}", "${N-y}");
  const fallback = textFrom("f", "\n", '"', ":-", "$").filter(Boolean);
  const property = fc.property(fc.array(fc.tuple(plain, fallback)), (parts) => {
    const written = new Source("f", parts.map(([text, value]) => `${text}\${NAME:-${value}}`).join(""));
    const expanded = new ExpandedSource(written);
    expect(expanded.text).toBe(parts.flat().join(""));
    const placesOfX = (source) => Array.from(source.text.matchAll(/x/g), ({ index }) => source.position(index));
    expect(placesOfX(expanded)).toEqual(placesOfX(written));
  });
  fc.assert(property, RUNS);
});

test("a mutated file gives findings inside the file, never a crash", async () => {
  const insert = fc.constantFrom(
    "",
    "'",
    '"',
    "(",
    ")",
    ";",
    ",",
    ".",
    "${X}",
    "${X:-",
    "}",
    "\n",
    " FROM ",
    " WITH ",
    " AS ",
    "=",
  );
  const edit = fc.tuple(fc.nat(), fc.nat(6), insert);
  const property = fc.asyncProperty(
    fc.constantFrom(...VERDICTS),
    fc.array(edit, { maxLength: 3 }),
    async ([, file], edits) => {
      // Counted from the end, where the SQL is.
      const text = edits.reduce((now, [back, cut, added]) => {
        const at = Math.max(0, now.length - (back % 150));
        return now.slice(0, at) + added + now.slice(at + cut);
      }, file);
      const { findings } = await readConfig({ source: new Source("f.toml", text) });
      for (const { line } of findings) expect(line).toBeLessThanOrEqual(text.split(/\r\n?|\n/).length);
    },
  );
  await fc.assert(property, { ...RUNS, numRuns: 1000 });
});

test("brackets nested beyond the limit are a fault, not an overflow", () => {
  expect(termsOf("(".repeat(100_000)).fault.text).toBe("These brackets nest too deeply.");
});
