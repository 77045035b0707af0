// What a real server does only now and then.
import { expect, test } from "vitest";
import { generator, pipeline, sink } from "./files.js";
import { chain, DEPLOYED, EDITED, ORIGINAL, PAUSE, RESTORED, setUp, TOKEN, UNSHOWN } from "./scenarios.js";
import { standIn } from "./stand-in.js";

async function given(options) {
  const world = await setUp(standIn, chain(), options);
  world.server.requests.length = 0;
  return world;
}

/** Intercepts the first `count` requests to a route. */
function first(count, wanted, act) {
  let left = count;
  return (request) => (request.route === wanted && left-- > 0 ? act(request) : undefined);
}

const countOf = ({ requests }, route) => requests.filter((request) => request === route).length;

test("the checkpoint and the stop come before the publish, and the start after the reload", async () => {
  const { server, deploy } = await given({ watch: true });
  const seen = [];
  server.intercept = ({ route }) => {
    if (/POST \/(checkpoint|pipeline|reload)/.test(route))
      seen.push([route, server.home.read("conf/laminardb.toml") !== chain()]);
  };
  expect(await deploy(chain({ rate: 60 }), PAUSE)).toMatchObject(DEPLOYED);
  expect(seen).toEqual([
    ["POST /checkpoint", false],
    ["POST /pipeline/stop", false],
    ["POST /reload", true],
    ["POST /pipeline/start", true],
  ]);
  expect(await server.flows("top")).toBe(true);
});

test("a watcher that was quicker is no obstacle, even for an edit that the catalog does not show", async () => {
  const { server, deploy } = await given({ watch: true });
  expect(await deploy(chain({ a: "SELECT seq FROM ticks EMIT CHANGES" }), PAUSE)).toMatchObject({
    ...DEPLOYED,
    ...UNSHOWN,
  });
  expect(await server.flows("top")).toBe(true);
  expect(countOf(server, "POST /pipeline/stop")).toBe(0);
});

test("a 207 is not repeated", async () => {
  const { server, deploy } = await given();
  const statuses = [];
  server.intercept = first(9, "POST /reload", ({ answer }) => {
    const reply = answer();
    statuses.push(reply[0]);
    return reply;
  });
  expect(await deploy(chain({ a: "SELECT seq FROM ticks ${ORDERING}" }))).toMatchObject({ ...RESTORED, ...UNSHOWN });
  expect(statuses).toEqual([207, 200]);
});

test.each([
  ["a 409", () => [409, { error: "a reload is already in progress" }]],
  ["a file that is late", () => [200, { success: true, applied: [], failed: [], warnings: ["no changes detected"] }]],
  ["a lost reply", ({ answer, socket }) => answer() && socket.destroy() && [500]],
])("%s is waited out", async (_, act) => {
  const { server, deploy } = await given();
  server.intercept = first(2, "POST /reload", act);
  expect(await deploy(chain({ a: EDITED }))).toMatchObject(DEPLOYED);
  expect(countOf(server, "POST /reload")).toBe(3);
  expect(await server.flows("top")).toBe(true);
});

test("a statement that is lost while streams are being brought back is made up for", async () => {
  const { server, deploy } = await given();
  let isLost = true;
  server.intercept = ({ text, socket }) => {
    if (!isLost || !text.includes("CREATE STREAM mid")) return undefined;
    isLost = false;
    return socket.destroy() && [500];
  };
  expect(await deploy(chain({ a: EDITED, tail: pipeline("extra", "SELECT seq FROM top") }))).toMatchObject(DEPLOYED);
  expect([isLost, await server.flows("extra")]).toEqual([false, true]);
});

test("a failed checkpoint stops the deploy before the publish, unless checkpoints are off", async () => {
  const { server, deploy, streams } = await given();
  server.intercept = first(9, "POST /checkpoint", () => [500, { success: false, error: "disk full" }]);
  expect(await deploy(chain({ a: EDITED }))).toMatchObject({
    ...RESTORED,
    reason: expect.stringContaining("disk full"),
  });
  expect([countOf(server, "POST /reload"), await streams()]).toEqual([0, ORIGINAL]);
  expect(await deploy(chain({ a: EDITED }), { checkpoint: false })).toMatchObject(DEPLOYED);
});

test("a stream that cannot be brought back is never a success", async () => {
  const { server, deploy } = await given();
  server.intercept = ({ text }) => (text.includes("CREATE STREAM top") ? [200, {}] : undefined);
  expect(await deploy(chain({ a: EDITED }))).toMatchObject({
    outcome: "failed",
    nodes: [{ runs: "unknown", detail: expect.stringContaining("lacks the stream `top`") }],
  });
});

test("a parse error does not give away what the server filled in", async () => {
  const { server, deploy } = await given();
  const error =
    'TOML parse error at line 3, column 5\n  |\n3 | key = hunter2\n  |       ^\ninvalid type: string "hunter2", expected u64';
  server.intercept = first(1, "POST /reload", () => [400, { error }]);
  const { reason } = await deploy(chain({ a: EDITED }));
  expect(reason).toContain("`TOML parse error at line 3, column 5 invalid type: string, expected u64`");
});

test("the preflight refuses what could not work, and touches nothing", async () => {
  const { server, deploy } = await given();
  const missing = expect.objectContaining({
    rule: "contract/plugin-missing",
    message: expect.stringContaining("`otel`"),
  });
  for (const [text, reason, more] of [
    [chain().replace(TOKEN, "another-token"), "console token"],
    [
      chain({ tail: generator("more").replace("generator", "otel") }),
      "1 error",
      { findings: expect.arrayContaining([missing]) },
    ],
    [chain({ tail: pipeline("${TENANT}_rows", "SELECT seq FROM a") }), "Only the server knows the name"],
  ]) {
    expect(await deploy(text, { ...PAUSE, flags: ["--force"] })).toMatchObject({
      outcome: "refused",
      reason: expect.stringContaining(reason),
      ...more,
    });
  }
  expect([countOf(server, "POST /checkpoint"), server.home.read("conf/laminardb.toml")]).toEqual([0, chain()]);
});

test("stopped pipelines are started only with allow-pause, and faulted ones always", async () => {
  const { server, deploy } = await given();
  server.engine().state = "Created";
  expect(await deploy(chain({ a: EDITED }))).toMatchObject({
    outcome: "refused",
    reason: expect.stringContaining("stopped"),
  });
  server.engine().state = "Faulted";
  expect(await deploy(chain({ a: EDITED }))).toMatchObject(DEPLOYED);
  expect(await server.flows("top")).toBe(true);
});

test("a change to a section runs the restart command", async () => {
  const { server, deploy } = await given();
  server.intercept = first(1, "GET /restart", () => [200, { done: server.restart() }]);
  const restart = { command: [process.execPath, "-e", `fetch("${server.url}/restart")`] };
  expect(await deploy(chain({ a: EDITED }).replace("200ms", "1s"), { restart })).toMatchObject({
    ...DEPLOYED,
    leftToDo: [],
  });
  expect([countOf(server, "GET /restart"), await server.flows("top")]).toEqual([1, true]);
});

test.each(["/pipeline/stop", "/reload", "DROP STREAM IF EXISTS top", "CREATE STREAM mid", "CREATE STREAM top"])(
  "a deploy that is killed after %s converges on the next run",
  async (step) => {
    const { server, project, run, streams } = await given({ deploy: PAUSE });
    project.commit({
      "laminardb.toml": chain({ a: EDITED, tail: step === "/pipeline/stop" ? sink("more", "a") : "" }),
    });
    const doomed = project.run(["deploy"], { env: { TOKEN }, asProcess: true });
    server.intercept = async ({ route, text, answer }) => {
      if (!(route + text).includes(step)) return undefined;
      const reply = answer();
      doomed.child.kill("SIGKILL");
      await doomed;
      return reply;
    };
    expect((await doomed).status).toBeNull();
    server.intercept = () => undefined;
    expect(await run("deploy")).toMatchObject(DEPLOYED);
    expect([await streams(), await server.flows("top")]).toEqual([{ ...ORIGINAL, a: EDITED }, true]);
  },
);
