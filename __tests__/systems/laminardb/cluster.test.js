// A cluster is never paused. The live tests show why.
import { expect, test } from "vitest";
import { Project } from "../../support/project.js";
import { planEdits } from "../../support/review.js";
import { generator, lookup, pipeline, sink } from "./files.js";
import { chain, DEPLOYED, EDITED, ORIGINAL, PAUSE, RESTORED, setUp, TOKEN } from "./scenarios.js";
import { standIn } from "./stand-in.js";

const member = (edit) =>
  chain({
    head: 'node_id = "a"\n[coordination]\n[discovery]\nstrategy = "static"\nseeds = ["127.0.0.1:1"]\n',
    ...edit,
  }).replace("[server]\n", '[server]\nmode = "cluster"\n');
const given = (first = member(), options = {}) => setUp(standIn, first, { deploy: PAUSE, ...options });
const pausesOf = ({ requests }) => requests.filter((route) => route.startsWith("POST /pipeline"));
const REFUSED = { outcome: "refused", reason: expect.stringContaining("Shut down every node") };

test.each([
  ["a changed source", { rate: 60 }],
  ["a new sink", { tail: sink("more", "top") }],
  ["a new lookup", { tail: lookup("labels") }],
])("%s is refused until the node was started with it, and so is its rollback", async (_, edit) => {
  const { server, deploy, run } = await given();
  expect(await deploy(member(edit), { flags: ["--force"] })).toMatchObject(REFUSED);
  expect(server.home.read("conf/laminardb.toml")).toBe(member());
  server.home.write({ "conf/laminardb.toml": member(edit) });
  server.restart();
  expect(await run("deploy")).toMatchObject(DEPLOYED);
  expect(await run("rollback", "--force")).toMatchObject(REFUSED);
  expect(pausesOf(server)).toEqual([]);
});

test("neither a first deploy nor its restore pauses for a source that the file lacks", async () => {
  const { server, deploy, streams } = await given(member({ tail: generator("old") }), { recorded: false });
  expect(await deploy(member())).toMatchObject({ reason: expect.stringContaining("207") });
  expect([pausesOf(server), await streams(), await server.flows("top")]).toEqual([[], ORIGINAL, true]);
});

test("a stream changes and is restored while the node runs", async () => {
  const { server, deploy } = await given();
  expect(await deploy(member({ a: EDITED }))).toMatchObject(DEPLOYED);
  expect(await deploy(member({ a: "SELECT seq FROM ticks ${ORDERING}" }))).toMatchObject(RESTORED);
  expect([pausesOf(server), await server.flows("top")]).toEqual([[], true]);
});

test.each([
  "SELECT seq FROM top GROUP BY seq",
  "SELECT 1 + max(seq) AS n FROM top",
  "SELECT t.seq FROM top t ASOF JOIN a MATCH_CONDITION(t.seq >= a.seq) ON t.seq = a.seq",
])("`%s` may come and go, but neither it nor its input may change", async (sql) => {
  const { deploy } = await given();
  const tail = pipeline("shared", sql);
  expect(await deploy(member({ tail }))).toMatchObject(DEPLOYED);
  for (const next of [member({ tail: pipeline("shared", `${sql} LIMIT 9`) }), member({ a: EDITED, tail })]) {
    const { changes } = await planEdits({ "laminardb.toml": member({ tail }) }, { "laminardb.toml": next });
    expect(changes[0].notes.join()).toContain("rows for `shared`");
    expect(await deploy(next)).toMatchObject({
      outcome: "refused",
      reason: expect.stringContaining("stream `shared`"),
    });
  }
  expect(await deploy(member({ a: EDITED, tail: pipeline("shared_2", sql) }))).toMatchObject(DEPLOYED);
});

const COUNTS = "SELECT seq, COUNT(*) AS n FROM mid GROUP BY seq";
const WIDER = COUNTS.replace(" FROM", ", SUM(seq) AS total FROM");
const notesOf = async (before, after) =>
  (await planEdits({ "laminardb.toml": before }, { "laminardb.toml": after })).changes[0].notes.join();

test.each([
  ["another version", { tail: pipeline("counts", WIDER) }, ":1", "refused"],
  ["another input", { a: EDITED, tail: pipeline("counts", COUNTS) }, ":1", "refused"],
  ["the same version", { top: "SELECT 1 AS seq FROM mid", tail: pipeline("counts", COUNTS) }, ":1", "deployed"],
  ["another version, in another cluster", { tail: pipeline("counts", WIDER) }, ":2", "deployed"],
])("an aggregate that only a peer has, and %s", async (_, edit, seed, outcome) => {
  const east = (change) => member(change).replace(":1", seed);
  const env = { BIND: "127.0.0.1:9" };
  const servers = { east: await standIn(east(), { env }), west: await standIn(member(), { env }) };
  const targets = Object.entries(servers).map(([name, { url, home }]) => {
    const deploy = {
      runtime: "laminardb",
      urls: [url],
      "token-env": "TOKEN",
      publish: { directory: home.path("conf") },
    };
    return [name, { kind: "laminardb", root: name, files: [`${name}/laminardb.toml`], deploy }];
  });
  const project = new Project();
  const config = JSON.stringify({ version: 1, targets: Object.fromEntries(targets) });
  const commit = (change) =>
    project.commit({
      "pipegate.yml": config,
      "east/laminardb.toml": east(change),
      "west/laminardb.toml": member(change),
    });
  const run = async (...args) => (await project.report(args, { env: { TOKEN } })).deployments;
  commit();
  await run("deploy");
  commit({ tail: pipeline("counts", COUNTS) });
  expect(await run("deploy", "--target", "west")).toMatchObject([DEPLOYED]);
  commit(edit);
  const requests = servers.west.requests.length;
  expect(await run("deploy", "--target", "east")).toMatchObject([{ outcome }]);
  expect(servers.west.requests).toHaveLength(requests);
  await run("rollback", "--target", "west");
  expect(await run("deploy", "--target", "east", "--force")).toMatchObject([{ outcome: "deployed" }]);
});

test("a stream that begins to aggregate can be rolled back", async () => {
  const { deploy, run, streams } = await given();
  expect(await deploy(member({ top: COUNTS }))).toMatchObject(DEPLOYED);
  expect(await notesOf(member({ top: COUNTS }), member())).not.toContain("refused");
  expect([await run("rollback"), await streams()]).toMatchObject([DEPLOYED, ORIGINAL]);
});

test.each([
  [true, (sql) => member({ tail: pipeline("counts", sql) })],
  [false, (sql) => member({ top: sql })],
])("a new name is advised only for an aggregate without a sink (%s)", async (isAdvised, fileOf) => {
  const { deploy } = await given(fileOf(COUNTS));
  const refusal = await deploy(fileOf(WIDER));
  expect(refusal).toMatchObject(REFUSED);
  for (const text of [refusal.reason, await notesOf(fileOf(COUNTS), fileOf(WIDER))])
    expect(text.includes("new name")).toBe(isAdvised);
});

test("a source's value may move into a variable, and another value there takes a restart", async () => {
  const next = member({ rate: "${RATE}" });
  expect(await (await given(member({ rate: "40" }))).deploy(next)).toMatchObject({ outcome: "deployed" });

  const { server, deploy, run } = await given();
  expect(await deploy(next)).toMatchObject({ outcome: "restored", reason: REFUSED.reason });
  expect([pausesOf(server), await server.flows("top")]).toEqual([[], true]);
  server.home.write({ "conf/laminardb.toml": next });
  server.restart();
  expect(await run("deploy")).toMatchObject({ outcome: "deployed" });
});

test("a change that the catalog cannot show is recorded under a new name", async () => {
  const labels = (name, type) => member({ tail: lookup(name, undefined, { id: type }) });
  const { server, deploy } = await given(labels("labels", "INT"));
  expect((await deploy(labels("labels", "BIGINT"))).reason).toContain("Rename the lookup `labels` first");
  server.home.write({ "conf/laminardb.toml": labels("labels_2", "BIGINT") });
  server.restart();
  expect(await deploy(labels("labels_2", "BIGINT"))).toMatchObject(DEPLOYED);
});

test.each([
  ["fails unless the values come to the same", member({ rate: "${RATE}" })],
  ["the deploy is refused", member({ rate: 60 })],
  ["Restart them all at once", member().replace("200ms", "1s")],
])("a plan says: %s", async (note, next) => {
  expect(await notesOf(member(), next)).toContain(note);
});

test("a node is in a cluster when only its list of members says so, and may be when it does not tell", async () => {
  const { server, deploy } = await given(chain());
  for (const status of [200, 500]) {
    server.intercept = ({ route }) => (route === "GET /cluster/nodes" ? [status, []] : undefined);
    expect(await deploy(chain({ rate: status }))).toMatchObject({ outcome: "refused" });
  }
  expect(pausesOf(server)).toEqual([]);
});

test("a stopped node is refused, and a faulted one is started", async () => {
  const { server, deploy } = await given();
  server.engine().state = "Created";
  expect(await deploy(member({ a: EDITED }))).toMatchObject(REFUSED);
  server.engine().state = "Faulted";
  expect(await deploy(member({ a: EDITED }))).toMatchObject(DEPLOYED);
  expect(pausesOf(server)).toEqual(["POST /pipeline/start"]);
});

test.each([
  [2, DEPLOYED],
  [Infinity, { outcome: "failed", verified: false, reason: expect.stringContaining("may have stalled") }],
])("a cluster that fails %d checkpoints after the reload", async (count, outcome) => {
  const { server, deploy } = await given();
  let left = 0;
  server.intercept = ({ route }) => {
    if (route === "POST /reload") left = count;
    return route === "POST /checkpoint" && left-- > 0 ? [500, { error: "shuffle stream closed" }] : undefined;
  };
  expect(await deploy(member({ a: EDITED }), { timeout: "1s" })).toMatchObject(outcome);
});
