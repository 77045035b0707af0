import { describe, expect, test } from "vitest";
import { serve } from "../../support/loopback.js";
import { sha256, startFleet, TOKEN } from "../../support/service.js";

const reloadsOf = ({ requests }) => requests.filter(({ path }) => path === "/reload").length;

/** Answers the next reload, and no later one, in this way. */
function answerOnce(node, answer) {
  let isFirst = true;
  node.intercept = (request) => {
    if (request.path !== "/reload" || !isFirst) return undefined;
    isFirst = false;
    return answer(request);
  };
}

describe("a reload", () => {
  test.each([
    ["429 with Retry-After", [429, {}, { "retry-after": "1" }], "deployed"],
    ["409", [409, { error: "busy" }], "deployed"],
    ["503", [503, ""], "deployed"],
    ["a Retry-After past the timeout", [429, {}, { "retry-after": "3600" }], "restored"],
    ["207", [207, { ok: true }], "restored"],
    ["500", [500, "no"], "restored"],
    ["a login page", [200, "<html>"], "restored"],
  ])("that is answered with %s", async (_, answer, outcome) => {
    const { node, ship } = await startFleet();
    await ship("n: 1\n");
    answerOnce(node, () => answer);
    expect((await ship("n: 2\n")).outcome).toBe(outcome);
  });

  test("whose reply is lost is looked at, not repeated", async () => {
    const { node, ship } = await startFleet();
    answerOnce(node, ({ socket }) => socket.destroy() && node.reload());
    expect([(await ship("n: 1\n")).outcome, reloadsOf(node)]).toEqual(["deployed", 1]);
  });

  test("whose reply is lost, with no way to look, is no success", async () => {
    const { node, ship, live } = await startFleet({ deploy: { verify: undefined } });
    await ship("n: 1\n");
    answerOnce(node, ({ socket }) => socket.destroy() && node.reload());
    expect([await ship("n: 2\n"), live()]).toMatchObject([{ outcome: "restored", verified: false }, ["n: 1\n"]]);
  });

  test("that hangs ends at the timeout", async () => {
    const { node, ship } = await startFleet({ deploy: { timeout: "3s" } });
    await ship("n: 1\n");
    answerOnce(node, () => new Promise(() => {}));
    expect(await ship("n: 2\n")).toMatchObject({
      outcome: "restored",
      reason: expect.stringContaining("no answer within 3 s"),
    });
  });

  test("follows a redirect within its origin, and carries the token to no other", async () => {
    const { node, ship } = await startFleet();
    answerOnce(node, () => [307, "", { location: "/reload?again" }]);
    expect((await ship("n: 1\n")).outcome).toBe("deployed");
    const strangers = [];
    const elsewhere = await serve((request) => [200, strangers.push(request)]);
    answerOnce(node, () => [307, "", { location: `${elsewhere}/reload` }]);
    expect([(await ship("n: 2\n")).reason, strangers]).toEqual([expect.stringContaining("another origin"), []]);
  });

  test("keeps a URL's prefix, sends further headers, and shows no credentials", async () => {
    const { node, env, ship } = await startFleet({
      deploy: { "token-env": undefined, headers: { "X-Key": "${KEY}" } },
    });
    Object.assign(env, { KEY: "key-value", APP_URLS: `${node.url.replace("//", "//user:hunter22@")}/api/` });
    node.intercept = ({ headers }) => [400, `bad ${headers["x-key"]} hunter22`];
    const { stdout, stderr } = await ship("n: 1\n");
    expect(node.requests[0]).toMatchObject({
      path: "/api/config",
      headers: { "x-key": "key-value", authorization: `Basic ${btoa("user:hunter22")}` },
    });
    expect(stdout + stderr).not.toMatch(/key-value|hunter22/);
  });
});

describe("body: file", () => {
  const deploy = (path) => ({ publish: undefined, reload: { method: "PUT", path, body: "file" } });

  test("sends the files that changed, each to its own address, and rolls back without publishing", async () => {
    const { node, ship, run } = await startFleet({ deploy: deploy("/files/{file}") });
    const sent = [];
    node.intercept = ({ method, path, text, headers }) => {
      if (method !== "PUT") return undefined;
      node.files[decodeURIComponent(path.slice("/files/".length))] = text;
      return [200, sent.push(`${path} ${headers["content-type"]}`)];
    };
    await ship({ "conf/a b#.json": "{}", "conf/app.yml": "n: 1\n" });
    await ship("n: 2\n");
    expect((await run("rollback")).verified).toBe(true);
    expect(sent).toEqual([
      "/files/a%20b%23.json application/json",
      ...Array(3).fill("/files/app.yml application/yaml"),
    ]);
  });

  test("refuses to send several files to one address", async () => {
    const { ship } = await startFleet({ deploy: deploy("/load") });
    expect((await ship({ "conf/a.yml": "a: 1", "conf/b.yml": "b: 1" })).reason).toContain("`{file}`");
  });
});

describe("verify", () => {
  /** Deploys `text` to a node that reports `reply`; returns what status says of each further reply. */
  async function statesFor({ verify, text, target, files }, ...replies) {
    const { project, node, ship, run } = await startFleet({
      target,
      deploy: { verify: { path: "/config", ...verify } },
    });
    const commit = project.commit({ ...files, "conf/app.yml": text });
    const states = [];
    for (const reply of replies) {
      node.intercept = ({ path, headers }) =>
        path === "/config" && headers.authorization.endsWith(TOKEN) && [200, reply.call ? reply(commit) : reply];
      if (states.length === 0) await run("deploy").then(() => ship({}));
      states.push((await run("status")).targets[0].state);
    }
    return states;
  }

  test("by hash takes the usual spellings, and the file itself", async () => {
    const hash = sha256("n: 1\n");
    const replies = [`${hash}  app.yml\n`, `sha256:${hash.toUpperCase()}`, "n: 1\n", sha256("n: 2\n"), ""];
    expect(await statesFor({ text: "n: 1\n" }, ...replies)).toEqual(["live", "live", "live", "drifted", "drifted"]);
  });

  test("by commit knows that a later commit has the same content", async () => {
    const replies = [
      (sha) => ({ build: { sha } }),
      (sha) => ({ build: { sha: sha.slice(0, 7) } }),
      { build: { sha: "" } },
      {},
    ];
    expect(await statesFor({ text: "n: 1\n", verify: { field: "build.sha", equals: "commit" } }, ...replies)).toEqual([
      "live",
      "live",
      "drifted",
      "unknown",
    ]);
  });

  test("by content allows declared defaults and ignored paths, and nothing else", async () => {
    const setup = {
      text: "name: a\nratio: 1.50\n",
      verify: { equals: "content", ignore: "loaded" },
      target: { schema: "schema.json" },
      files: { "schema.json": { properties: { retries: { default: 3 } } } },
    };
    const same = { name: "a", ratio: 1.5 };
    const replies = [
      { ...same, retries: 3, loaded: 17 },
      "{ratio: 1.5, name: a}",
      { ...same, retries: 4 },
      { ...same, extra: 1 },
      { name: "a" },
    ];
    expect(await statesFor(setup, ...replies)).toEqual(["live", "live", "drifted", "drifted", "drifted"]);
  });

  test("by content tells big integers apart", async () => {
    const replies = ['{"id": 18014398509481984}', '{"id": 18014398509481985}'];
    expect(await statesFor({ text: "id: 18014398509481984\n", verify: { equals: "content" } }, ...replies)).toEqual([
      "live",
      "drifted",
    ]);
  });
});
