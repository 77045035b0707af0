import vm from "node:vm";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { endsWithin } from "../../src/util/time-limit.ts";
import { checkFiles, findingsOf, planEdits } from "../support/review.js";
import { FILE, generic } from "./targets.js";

const filesOf = (schema, text) => ({
  ...generic({ schema: "schemas/a.json" }),
  "schemas/a.json": schema,
  [FILE]: text,
});
const messagesOf = async (schema, text) =>
  (await checkFiles(filesOf(schema, text))).findings.map(({ message }) => message);

describe.each(["oneOf", "anyOf"])("%s blames the form that a key selects", (keyword) => {
  const $defs = {
    disk: {
      type: "object",
      properties: { via: { const: "disk" }, size: { type: "integer" } },
      required: ["via", "dir"],
    },
    queue: {
      type: "object",
      properties: { via: { enum: ["queue"] }, acks: { enum: ["all", "one"] } },
      required: ["via", "topic"],
    },
  };
  const inline = [{ type: "string" }, ...Object.values($defs)];
  const referred = Object.keys($defs).map((name) => ({ $ref: `#/$defs/${name}` }));

  test.each([
    ["{via: queue, size: big}", ["needs the key `topic`"]],
    ["{via: queue, topic: a, acks: some}", ["must be `all` or `one`"]],
    ["{via: disk, size: big}", ["needs the key `dir`", "must be an integer"]],
    ["{via: quue}", ["must be `disk` or `queue`. Did you mean `queue`?"]],
    ["{size: 1}", ["needs the key `via`"]],
  ])("%s", async (text, parts) => {
    for (const forms of [inline, referred, [{ [keyword]: referred }, { type: "null" }]]) {
      const messages = await messagesOf({ $defs, properties: { sink: { [keyword]: forms } } }, `sink: ${text}`);
      expect(messages).toEqual(parts.map((part) => expect.stringContaining(part)));
    }
  });

  test("and not one that says nothing of the key", async () => {
    const schema = { [keyword]: [$defs.disk, { required: ["url"] }] };
    expect(await messagesOf(schema, "{via: dsk, dir: a}")).toEqual([expect.stringContaining("must be `disk`")]);
  });
});

test.each([
  [String.raw`^\p{L}+\-\d$`, "é-1", "p{L}-1"],
  [String.raw`^[\p{Lu}\_\w-.]+\:$`, "É_-.:", "{:"],
  [String.raw`^\pL{2}}$`, "éa}", "pLL}"],
  [String.raw`^\p{Greek}$`, "λ", "a"],
])("the pattern %s takes %j and not %j", async (pattern, good, bad) => {
  const counts = [good, bad].map(async (text) => (await messagesOf({ pattern }, JSON.stringify(text))).length);
  expect(await Promise.all(counts)).toEqual([0, 1]);
});

describe.each(["https://other.example/v1/shared", "urn:example:shared"])("a schema with the $id %s", (id) => {
  const shared = (type) => ({ $id: id, $defs: { port: { type } } });
  const main = { $id: "https://example.com/a", properties: { port: { $ref: `${id}#/$defs/port` } } };
  const files = { ...filesOf(main, "port: 80"), "lib/ports.json": shared("integer") };

  test("is found wherever it lies", async () => expect(findingsOf(await checkFiles(files))).toEqual([]));

  test.each([
    [shared("string"), `error schema/type ${FILE}:1`],
    [null, "error schema/unusable schemas/a.json:1"],
    [{ $id: "urn:example:other" }, "error schema/unusable schemas/a.json:1"],
  ])("has the target checked again when it becomes %j", async (edited, finding) => {
    expect(findingsOf(await planEdits(files, { "lib/ports.json": edited }))).toEqual([finding]);
  });
});

test("time in which the processor was not ours does not count", () => {
  const timedOut = Object.assign(new Error("timed out"), { code: "ERR_SCRIPT_EXECUTION_TIMEOUT" });
  const spy = vi.spyOn(vm, "runInContext").mockImplementationOnce(() => {
    throw timedOut;
  });
  onTestFinished(() => spy.mockRestore());
  const work = vi.fn();
  expect([endsWithin(5000, work), work.mock.calls.length]).toEqual([true, 1]);
});
