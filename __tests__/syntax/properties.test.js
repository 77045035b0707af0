// The parsers against independent ones, on generated values and on damaged files.
import fc from "fast-check";
import { expect, test } from "vitest";
import YAML from "yaml";
import { toPlain } from "../../src/syntax/node.ts";
import { parsed, valuesOf } from "./parsed.js";

const RUNS = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 400) };

const lookalikes = fc.constantFrom(
  "null",
  "true",
  "1.10",
  "0x1f",
  "1e3",
  "~",
  "",
  "a: b",
  "- a",
  "a #b",
  "é日😀",
  "a\nb\n",
);
const text = fc.oneof(fc.string(), lookalikes);
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(
      text,
      fc.integer(),
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.constantFrom(true, false, null),
    ),
    fc.array(tie("value"), { maxLength: 4 }),
    fc.dictionary(
      text.filter((key) => key !== "<<"),
      tie("value"),
      { maxKeys: 4 },
    ),
  ),
}));

test("YAML in any style reads as the yaml package reads it", async () => {
  const style = fc.record({
    collectionStyle: fc.constantFrom("block", "flow"),
    defaultStringType: fc.constantFrom("PLAIN", "QUOTE_SINGLE", "QUOTE_DOUBLE"),
    indent: fc.constantFrom(2, 4),
    indentSeq: fc.boolean(),
  });
  const property = fc.asyncProperty(value, style, fc.constantFrom("\n", "\r\n"), async (item, options, end) => {
    const written = YAML.stringify({ first: item, again: item }, options);
    // In some styles the package writes what it cannot read.
    fc.pre(YAML.parseDocument(written).errors.length === 0);
    expect(await valuesOf("a.yml", written.replaceAll("\n", end))).toEqual([YAML.parse(written)]);
  });
  await fc.assert(property, RUNS);
});

test("JSON reads as JSON.parse reads it, and each value knows where it starts", async () => {
  const property = fc.asyncProperty(
    value,
    fc.constantFrom("", "  ", "\t"),
    fc.constantFrom("a.json", "a.jsonc", "a.yml"),
    async (item, indent, file) => {
      const written = JSON.stringify([item], null, indent);
      const { roots } = await parsed(file, written);
      expect(roots.map(toPlain)).toEqual([JSON.parse(written)]);
      for (const node of roots[0].items) expect(written[node.at]).toBe(JSON.stringify(item)[0]);
    },
  );
  await fc.assert(property, RUNS);
});

const SECRET = "Zq7fakeZq7";
const SAMPLES = {
  "a.yml": `base: &b {ttl: 5, on: [a, "b"]}\njobs:\n  - <<: *b\n    password: ${SECRET}\n    sql: |\n      select 1\n---\n? k\n: !t 'v'\n`,
  "a.json": `{"a": [1, -2.5e3, true, null], "password": "${SECRET}", "b": {"c": "\\u00e9\\n"}}`,
  "a.toml": `a.b = [1, 2.5, {c = true}]\n[[d]]\npassword = "${SECRET}"\ne = '''\nx'''\n[d.f]\ng = 2024-01-02T03:04:05Z\n`,
};
const PIECES = [..."[]{},:-?&*!|>'\"#%@`\\=.01e \t\n\r\0\u00a0\ufeff", "", "---\n", "<<", "//", "/*", "\n  ", SECRET];

function damaged(sample) {
  const edit = fc.tuple(fc.nat(sample.length), fc.nat(3), fc.constantFrom(...PIECES));
  const apply = (result, [at, cut, piece]) => result.slice(0, at) + piece + result.slice(at + cut);
  return fc.array(edit, { minLength: 1, maxLength: 4 }).map((edits) => edits.reduce(apply, sample));
}

test.each(Object.keys(SAMPLES))(
  "a damaged %s is read or refused at a real line, and no value is quoted",
  async (file) => {
    const property = fc.asyncProperty(damaged(SAMPLES[file]), async (written) => {
      const { readable, findings } = await parsed(file, written);
      expect(readable || findings.some(({ severity }) => severity === "error")).toBe(true);
      for (const { rule, line, column, message } of findings) {
        expect(column).toBeGreaterThan(0);
        expect(column).toBeLessThanOrEqual(written.split(/\r\n?|\n/)[line - 1].length + 2);
        if (rule === "syntax/invalid") expect(message).not.toContain(SECRET.slice(2, 8));
      }
    });
    await fc.assert(property, RUNS);
  },
);

test("damaged JSON is refused exactly when JSON.parse refuses it", async () => {
  const property = fc.asyncProperty(damaged(SAMPLES["a.json"]), async (written) => {
    const expected = await Promise.resolve(written.replace(/^\ufeff/, ""))
      .then((json) => [JSON.parse(json)])
      .catch(() => []);
    expect((await parsed("a.json", written)).roots.map(toPlain)).toEqual(expected);
  });
  await fc.assert(property, RUNS);
});
