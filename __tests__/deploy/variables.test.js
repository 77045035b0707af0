import { describe, expect, test } from "vitest";
import { serve } from "../support/loopback.js";
import { checkFiles, configOf } from "../support/review.js";
import { filesIn, ignoresReloads, sha256, startFleet } from "../support/service.js";

const TEMPLATE = "dsn: ${DB_PASS}\ntopic: ${topic}\n";
const filled = (value) => `dsn: ${JSON.stringify(value)}\ntopic: \${topic}\n`;

async function withValue(value, { deploy, ...options } = {}) {
  const fleet = await startFleet({ ...options, deploy: { variables: ["DB_PASS"], interval: "10s", ...deploy } });
  fleet.env.DB_PASS = value;
  return fleet;
}

test("a rotated value is drift until it is deployed, and a rollback fills in today's", async () => {
  const { env, ship, run, status, live } = await withValue("first-value");
  expect([(await ship(TEMPLATE)).verified, live()]).toEqual([true, [filled("first-value")]]);
  expect((await run("deploy")).outcome).toBe("unchanged");
  env.DB_PASS = "second-value";
  expect((await status()).state).toBe("drifted");
  expect([await ship(`${TEMPLATE}n: 2\n`), await run("rollback")]).toMatchObject(Array(2).fill({ verified: true }));
  expect(live()).toEqual([filled("second-value")]);
});

test("a rotation that a node refuses puts the earlier value back", async () => {
  const { folder, node, env, ship, run } = await withValue("first-value");
  await ship(TEMPLATE);
  [env.DB_PASS, node.rejects] = ["second-value", "second-value"];
  expect(await run("deploy")).toMatchObject({ outcome: "restored", verified: true });
  expect(folder.read("app.yml")).toBe(filled("first-value"));
});

test("a rotation that a node ignores is no success", async () => {
  const { node, env, ship, run } = await withValue("first-value");
  await ship(TEMPLATE);
  [env.DB_PASS, node.intercept] = ["second-value", ignoresReloads];
  expect((await run("deploy")).outcome).toBe("restored");
});

test("a rotation reaches a node that gets its file sent, and shows nothing", async () => {
  const deploy = { publish: undefined, verify: undefined, reload: { path: "/load", body: "file" } };
  const { node, env, ship, run } = await withValue("first-value", { deploy });
  await ship(TEMPLATE);
  env.DB_PASS = "second-value";
  expect(await run("deploy")).toMatchObject({ outcome: "deployed", verified: false });
  expect(node.requests.map(({ text }) => text)).toEqual([filled("first-value"), filled("second-value")]);
});

test("no output, alert or record holds a value, or a hash of one", async () => {
  const values = ['old "pa ss"&<word>', "new\\pa'ss\nsecond-line"];
  const { project, node, env, ship } = await withValue(values[0], { config: { alerts: { "webhook-env": "HOOK" } } });
  const said = [];
  env.HOOK = await serve(({ text }) => [200, said.push(text)]);
  said.push((await ship(TEMPLATE)).stdout);
  env.DB_PASS = values[1];
  const texts = values.map(filled);
  node.intercept = ({ path }) => path === "/reload" && [400, { was: texts[0], got: texts[1], id: sha256(texts[1]) }];
  for (const args of [["deploy"], ["deploy", "--format", "json"], ["status", "--format", "markdown"]]) {
    const { stdout, stderr } = await project.run(args, { env });
    said.push(stdout, stderr);
  }
  expect(said.join()).toContain("answered 400");
  const everything = [...said, ...Object.values(filesIn(project.path(".pipegate")))].join();
  expect(everything).not.toMatch(/pa ss|<word>|pa'ss|second-line/);
  for (const text of [...values, ...texts]) expect(everything).not.toContain(sha256(text).slice(0, 12));
});

test("a value that is no longer in use is in no copy, even of a file that was edited by hand", async () => {
  const { project, folder, env, ship, run } = await withValue("first-value");
  await ship(TEMPLATE);
  env.DB_PASS = "second-value";
  await run("deploy");
  await ship({ "conf/app.yml": null, "conf/other.yml": "n: 1\n" });
  expect(filesIn(folder.root)).toEqual({ "other.yml": "n: 1\n" });
  expect(Object.values(filesIn(project.path(".pipegate"))).join()).not.toContain("-value");
});

describe("nothing is touched", () => {
  test.each([undefined, " "])("when the value is %j", async (value) => {
    const { node, ship } = await withValue(value);
    expect(await ship(TEMPLATE)).toMatchObject({ status: 2, error: expect.stringContaining("`DB_PASS` is not set") });
    expect(node.requests).toEqual([]);
  });

  test("when the filled file breaks its schema, of which the value is not told", async () => {
    const { folder, ship } = await withValue("not-a-url", { target: { schema: "schema.json" } });
    const result = await ship({
      "conf/app.yml": TEMPLATE,
      "schema.json": { properties: { dsn: { pattern: "^pg:" } } },
    });
    expect([result, filesIn(folder.root)]).toMatchObject([{ outcome: "refused" }, {}]);
    expect([result.reason.includes("conf/app.yml:1"), result.stdout.includes("not-a-url")]).toEqual([true, false]);
  });
});

test("a review does not judge a listed placeholder, but any other and all around it", async () => {
  const deploy = { runtime: "command", reload: { command: ["true"] }, variables: ["MODE", "HOST"] };
  const properties = { mode: { enum: ["a"] }, url: { pattern: "^https://[a-z.]+$" }, other: { enum: ["a"] } };
  const { findings } = await checkFiles({
    ...configOf({ kind: "generic", files: ["app.yml"], schema: "schema.json", deploy }),
    "schema.json": { properties, additionalProperties: false },
    "app.yml": "mode: ${MODE}\nurl: https://${HOST}\nother: ${UNLISTED}\nmisspelt: ${MODE}\n",
  });
  expect(findings.map(({ line }) => line)).toEqual([3, 4]);
});
