import { describe, expect, test } from "vitest";
import { changesOf, checksOf, fieldsOf, findingsOf, planEdits } from "../support/review.js";
import { FILE, generic, PIPELINES, planFile } from "./targets.js";

const LOAD = { from: "s3", to: "kafka", workers: 2, format: "csv" };
const planFiles = (files, edits) => planEdits({ ...generic(PIPELINES), ...files }, edits);

describe("components", () => {
  test("are added, removed, modified, renamed or unchanged, and lose callers when their name goes", async () => {
    const plan = await planFile(
      { pipelines: { keep: { n: 1 }, edit: { n: 1 }, drop: { topic: "x" }, load: LOAD } },
      { pipelines: { ingest: { ...LOAD, workers: 3 }, edit: { n: 2 }, keep: { n: 1 }, fresh: { url: "z" } } },
      PIPELINES,
    );
    expect(Object.fromEntries(plan.changes.map((change) => [change.name, change]))).toMatchObject({
      ingest: { action: "renamed", from: "load", breaking: true, fields: [{ path: "workers" }], line: 3 },
      edit: { action: "modified", breaking: false, effect: "reload" },
      drop: { action: "removed", breaking: true, content: "topic: x" },
      fresh: { action: "added", breaking: false, content: "url: z" },
    });
    expect([plan.changes.length, plan.unchanged, plan.ok]).toEqual([4, 1, true]);
  });

  test("are not called renamed when two are equally likely", async () => {
    const plan = await planFile({ pipelines: { load: LOAD } }, { pipelines: { one: LOAD, two: LOAD } }, PIPELINES);
    expect(changesOf(plan).sort()).toEqual(["added pipeline one", "added pipeline two", "removed pipeline load"]);
  });

  test("that swap their content both change", async () => {
    const plan = await planFile("pipelines: {a: {n: 1}, b: {n: 2}}", "pipelines: {a: {n: 2}, b: {n: 1}}", PIPELINES);
    expect(changesOf(plan)).toEqual(["modified pipeline a", "modified pipeline b"]);
  });

  test("of one name in two files are matched within each", async () => {
    const [one, two] = ["pipelines: {load: {n: 1}}", "pipelines: {load: {n: 2}}"];
    const plan = await planFiles({ [FILE]: one, "conf/b.yml": two }, { [FILE]: two, "conf/b.yml": one });
    expect(fieldsOf(plan)).toEqual(["modified n: 1 -> 2", "modified n: 2 -> 1"]);
  });

  test("are followed into another file", async () => {
    const files = { [FILE]: "pipelines: {load: {n: 1}, save: {m: 1}}", "conf/b.yml": "pipelines: {}" };
    const plan = await planFiles(files, { [FILE]: "pipelines: {}", "conf/b.yml": files[FILE].replace("m: 1", "m: 2") });
    expect(plan).toMatchObject({ changes: [{ name: "save", action: "modified", file: "conf/b.yml" }], unchanged: 1 });
  });
});

describe("a section", () => {
  test("that leaves one file for another changes both", async () => {
    const files = { [FILE]: "a: 1\ndebug: true", "conf/b.yml": "b: 1" };
    const plan = await planFiles(files, { [FILE]: "a: 1", "conf/b.yml": "b: 1\ndebug: true" });
    expect(changesOf(plan)).toEqual(["removed section debug", "added section debug"]);
    expect(plan.changes.map(({ breaking }) => breaking)).toEqual([false, false]);
  });

  test.each(["name", "region"])("stays with its document, known by %s", async (key) => {
    const file = (eu, us) => `${key}: eu\n${eu}\n---\n${key}: us\n${us}`;
    expect(fieldsOf(await planFile(file("n: 1", "n: 2"), file("n: 2", "n: 1"), PIPELINES))).toEqual([
      "modified : 1 -> 2",
      "modified : 2 -> 1",
    ]);
    expect(changesOf(await planFile(file("n: 1", ""), file("", "n: 1"), PIPELINES))).toHaveLength(2);
  });

  test("is unchanged when another document goes before its own", async () => {
    const plan = await planFile("n: 1\n---\nn: 2", "n: 0\n---\nn: 1\n---\nn: 2", PIPELINES);
    expect(plan).toMatchObject({ changes: [{ action: "added", content: "0" }], unchanged: 2 });
    expect(await planFile("n: 1", "n: 0\n---\nn: 1", PIPELINES)).toMatchObject({ changes: [{ content: "0" }] });
  });
});

describe("a file", () => {
  const CONTENT = { listen: 80, pipelines: { load: LOAD } };

  test("that moves within its target changes nothing", async () => {
    const plan = await planFiles({ [FILE]: CONTENT }, { [FILE]: null, "conf/eu/a.yml": CONTENT });
    expect(plan).toMatchObject({ changes: [], unchanged: 2 });
  });

  test("that is one document is renamed by a move", async () => {
    const plan = await planEdits({ ...generic(), [FILE]: CONTENT }, { [FILE]: null, "conf/b.yml": CONTENT });
    expect(plan.changes).toMatchObject([{ action: "renamed", from: "a.yml", name: "b.yml", breaking: true }]);
  });

  test.each([
    ["moves out of its target", { [FILE]: null, "attic/a.yml": CONTENT }],
    ["is excluded", generic({ ...PIPELINES, files: ["conf/**", `!${FILE}`] })],
    ["is emptied", { [FILE]: "# nothing\n" }],
  ])("that %s loses its components", async (_, edits) => {
    const plan = await planFiles({ [FILE]: CONTENT, "conf/b.yml": "" }, edits);
    expect(changesOf(plan)).toEqual(["removed section listen", "removed pipeline load"]);
  });

  test("that is deleted leaves nothing to check, and a pattern without files is pointed out", async () => {
    const plan = await planFiles({ [FILE]: CONTENT }, { [FILE]: null });
    expect([plan.ok, checksOf(plan).syntax]).toEqual([true, "skipped: no file to check"]);
    expect(plan.notices).toEqual([expect.stringContaining("`conf/**` of target `app` no longer matches a file")]);
  });

  test("that no longer parses fails, and removes nothing", async () => {
    const plan = await planFile(CONTENT, "pipelines: [", PIPELINES);
    expect([plan.ok, plan.changes]).toEqual([false, []]);
  });

  test.each([
    ["pipelines: [", "pipelines: {a: 1}", ["added pipeline a"], "could not be read in the base, so nothing in it"],
    ["pipelines: [", null, [], "could not be read in the base, so what goes with it is unknown"],
    ["pipelines: {a: 1, a: 2}", "pipelines: {a: 3}", ["modified pipeline a"], "was not valid in the base"],
  ])("that was %j and is %j passes, with a word on the base", async (before, after, changes, notice) => {
    const plan = await planFiles({ [FILE]: before, "conf/b.yml": "" }, { [FILE]: after });
    expect([plan.ok, changesOf(plan), plan.notices]).toEqual([true, changes, [expect.stringContaining(notice)]]);
  });
});

describe("the effect is a restart", () => {
  const SERVERS = "servers: [{id: a, port: 1}, {id: b, port: 2}]";

  test.each([
    ["listen", "listen: {port: 1}", "listen: {port: 2}", "restart"],
    ["listen.port", "listen: {port: 1}", "listen: {port: 2}", "restart"],
    ["listen.port", "listen: {port: 1}", "other: 1", "restart"],
    ["listen.port", "listen: 1", "listen: {port: 1}", "restart"],
    ["listen.port", "listen: {port: 1, host: a}", "listen: {port: 1, host: b}", "reload"],
    ["listen", "name: a\nlisten: 1\n---\nname: b", "name: a\nlisten: 2\n---\nname: b", "restart"],
    ["pipelines.*.workers", "pipelines: [{id: a, workers: 1}]", "pipelines: [{id: a, workers: 2}]", "restart"],
    ["pipelines.*.workers", "pipelines: [{id: a, n: 1}]", "pipelines: [{id: a, n: 2}]", "reload"],
    ["servers.a.port", SERVERS, SERVERS.replace("1", "3"), "restart"],
    ["servers[0].port", SERVERS, SERVERS.replace("1", "3"), "restart"],
    ["servers[0].port", SERVERS, SERVERS.replace("2", "3"), "reload"],
  ])("under %s, from %j to %j: %s", async (path, before, after, effect) => {
    for (const layout of [{}, PIPELINES]) {
      const { changes } = await planFile(before, after, { ...layout, restart: [path] });
      const restarts = changes.filter((change) => change.effect === "restart").flatMap(({ notes }) => notes);
      expect(restarts).toEqual(effect === "restart" ? [`A reload does not apply \`${path}\`.`] : []);
    }
  });
});

describe("an id", () => {
  const idsOf = async (before, after) => (await planFile(before, after, PIPELINES)).changes.map(({ id }) => id);
  const BASE = "pipelines: {a: {n: 1, m: 1}}";

  test("is the same however the change is written, and whatever else changes", async () => {
    const ids = await idsOf(BASE, "pipelines: {a: {n: 2, m: 2, to: {x: 1, y: 2}}, b: {p: 1, q: 2}}");
    const again = await idsOf(BASE, "z: 1\npipelines:\n  b: {q: 2, p: 1}\n  a: {to: {y: 2, 'x': 1}, m: 2, n: 2}");
    expect(ids).toEqual([expect.stringMatching(/^[\da-f]{8}$/), expect.any(String)]);
    expect(again).toEqual(expect.arrayContaining(ids));
  });

  test("differs for another change", async () => {
    const edits = ["{n: 2, m: 1}", "{n: 3, m: 1}", "{n: '2', m: 1}", "{n: 1, m: 2}", "{n: 1}"];
    const ids = await Promise.all(edits.map((edit) => idsOf(BASE, `pipelines: {a: ${edit}}`)));
    expect(new Set(ids.flat()).size).toBe(edits.length);
  });

  test("is not shared by namesakes", async () => {
    expect(new Set(await idsOf("pipelines: [{name: a, n: 1}, {name: a, n: 2}]", "pipelines: []")).size).toBe(2);
  });
});

describe("breaking: block", () => {
  const remove = (left, accept, rules) =>
    planEdits(
      { ...generic(PIPELINES, { policy: { breaking: "block", rules } }), [FILE]: "pipelines: {a: 1, b: 2, c: 3}" },
      { [FILE]: `pipelines: {${left}}` },
      { accept },
    );

  test("fails until the break is accepted, and a further break needs its own", async () => {
    const first = await remove("b: 2, c: 3");
    const [{ id }] = first.changes;
    expect([first.ok, findingsOf(first)]).toEqual([false, [`error policy/breaking ${FILE}:1`]]);
    expect(first.findings[0].message).toContain(`pipegate: accept ${id}`);
    expect((await remove("b: 2, c: 3", [id.toUpperCase()])).ok).toBe(true);

    expect(await remove("c: 3", [id])).toMatchObject({
      ok: false,
      changes: [
        { name: "a", accepted: true },
        { name: "b", accepted: false },
      ],
      findings: [{ message: expect.stringContaining("`b`") }],
    });
  });

  test("lets other changes through, and does not ask a merge queue again", async () => {
    expect((await remove("a: 1, b: 2, c: 4, d: 5")).ok).toBe(true);
    expect((await remove("c: 3", "all")).ok).toBe(true);
    expect((await remove("c: 3", ["all"])).ok).toBe(false);
  });

  test("only warns when the policy says so", async () => {
    const plan = await remove("b: 2, c: 3", [], { "policy/breaking": "warning" });
    expect([plan.ok, findingsOf(plan)]).toEqual([true, [`warning policy/breaking ${FILE}:1`]]);
  });
});
