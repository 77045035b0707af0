import fc from "fast-check";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { PIPELINES, planFile } from "./targets.js";

const RUNS = { seed: 20, numRuns: 100 };

// Few keys and values, so that repeats, namesakes and near misses are common.
const key = fc.constantFrom("name", "id", "a", "b", "c d");
const leaf = fc.constantFrom(0, 1, 1.5, "1", "x", "y", "", "yes", "x\ny\n", true, null);
const mapOf = (value) => fc.dictionary(key, value, { maxKeys: 4, noNullPrototype: true });
const { value } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, leaf, fc.array(tie("value"), { maxLength: 5 }), mapOf(tie("value"))),
}));
const file = fc.record({ pipelines: mapOf(value), rest: value }, { noNullPrototype: true });
const layout = fc.constantFrom({}, PIPELINES);

function reversed(data) {
  if (Array.isArray(data)) return data.map(reversed);
  if (typeof data !== "object" || data === null) return data;
  return Object.fromEntries(
    Object.entries(data)
      .toReversed()
      .map(([name, inner]) => [name, reversed(inner)]),
  );
}

const style = fc.record({
  indent: fc.integer({ min: 2, max: 6 }),
  collectionStyle: fc.constantFrom("block", "flow"),
  defaultStringType: fc.constantFrom("PLAIN", "QUOTE_SINGLE", "QUOTE_DOUBLE"),
  nullStr: fc.constantFrom("null", "~"),
  lineEnd: fc.constantFrom("\n", "\r\n"),
  header: fc.constantFrom("", "# A note\n", "---\n", "\ufeff"),
});

function restyled(data, { lineEnd, header, ...options }) {
  return (header + stringify(reversed(data), options)).replaceAll("\n", lineEnd);
}

/** Every value that one small edit makes of `data`. Some equal it. */
function* editsOf(data) {
  yield* ["other", [data]];
  if (typeof data !== "object" || data === null) return;
  if (Array.isArray(data)) {
    yield* [data.toReversed(), [...data, data[0] ?? 0], [...data.slice(1), ...data.slice(0, 1)]];
    for (const [index, item] of data.entries()) {
      yield data.toSpliced(index, 1);
      for (const edited of editsOf(item)) yield data.with(index, edited);
    }
    return;
  }
  for (const [name, inner] of Object.entries(data)) {
    const { [name]: _, ...others } = data;
    yield* [others, { ...others, renamed: inner }];
    for (const edited of editsOf(inner)) yield { ...data, [name]: edited };
  }
}

/** A file, and the same after a few edits inside its pipelines and its other key. */
const revisions = fc.tuple(file, fc.array(fc.nat(), { minLength: 1, maxLength: 3 })).map(([before, picks]) => {
  const edit = (data, pick) => {
    const all = [...editsOf(data)].filter((edited) => edited.pipelines?.constructor === Object);
    return all[pick % all.length] ?? data;
  };
  return [before, picks.reduce(edit, before)];
});

test("a file differs from itself in nothing, however it is reformatted", async () => {
  const property = fc.asyncProperty(file, style, layout, async (data, options, settings) => {
    // Sharing a value makes the writer use an anchor.
    const shared = { ...data, again: data.rest };
    expect(await planFile(shared, restyled(shared, options), settings)).toMatchObject({ ok: true, changes: [] });
  });
  await fc.assert(property, RUNS);
});

test("there is a change exactly when the content differs", async () => {
  const property = fc.asyncProperty(revisions, layout, async ([before, after], settings) => {
    const { changes } = await planFile(before, after, settings);
    const [one, other] = [before, after].map((data) =>
      stringify(JSON.parse(JSON.stringify(data)), { sortMapEntries: true }),
    );
    expect(changes.length > 0).toBe(one !== other);
  });
  await fc.assert(property, RUNS);
});

test("every edited value is reported, wherever it lies", async () => {
  const marked = (data, marks, pick) => {
    if (Array.isArray(data)) return data.map((item) => marked(item, marks, pick));
    if (typeof data === "object" && data !== null)
      return Object.fromEntries(Object.entries(data).map(([name, inner]) => [name, marked(inner, marks, pick)]));
    if (!pick.next().value) return data;
    marks.push(`mark-${marks.length}-`);
    return marks.at(-1);
  };
  const property = fc.asyncProperty(file, fc.infiniteStream(fc.boolean()), layout, async (data, pick, settings) => {
    const marks = [];
    const { changes } = await planFile(data, marked(data, marks, pick), settings);
    const shown = changes.flatMap(({ content, fields }) => [content, ...fields.map(({ after }) => after)]).join();
    expect(marks.filter((mark) => !shown.includes(mark))).toEqual([]);
  });
  await fc.assert(property, RUNS);
});

test("swapping the sides swaps added and removed", async () => {
  const OPPOSITE = { added: "removed", removed: "added" };
  const summary = ({ changes }, isSwapped) => {
    const actionOf = ({ action }) => (isSwapped && OPPOSITE[action]) || action;
    const valuesOf = ({ before, after }) => (isSwapped ? [after, before] : [before, after]);
    const lines = changes.flatMap((change) => [
      [actionOf(change), isSwapped ? (change.from ?? change.name) : change.name, change.content].join(),
      // Of two items that trade places, either may be the one that moved.
      ...change.fields.map((field) => (field.action === "moved" ? "moved" : [actionOf(field), valuesOf(field)].join())),
    ]);
    return lines.sort();
  };
  const property = fc.asyncProperty(revisions, layout, async ([before, after], settings) => {
    const [forward, backward] = [await planFile(before, after, settings), await planFile(after, before, settings)];
    expect(summary(backward, true)).toEqual(summary(forward, false));
  });
  await fc.assert(property, RUNS);
});
