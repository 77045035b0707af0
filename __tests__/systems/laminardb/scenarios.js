// Deploys through the CLI that a real server and the stand-in must both pass.
import { expect, test } from "vitest";
import { configOf, Project } from "../../support/project.js";
import { generator, lookup, pipeline, script, sink } from "./files.js";

export const TOKEN = "console-token-1";
const ENV = {
  ORDERING: "ORDER BY seq",
  COLUMN: "nope",
  LEAST: "3",
  RATE: "40",
  CONSOLE: TOKEN,
  MODE: "sideways",
  OTHER: "another-token",
};

/** `ticks` feeds `a`, `a` feeds `mid` and `mid` feeds `top`. Each stream has a sink, by which a real server's rows show. */
export function chain({
  a = "SELECT seq FROM ticks",
  mid = "SELECT * FROM a",
  top = "SELECT seq FROM mid",
  rate = 50,
  head = "",
  tail = "",
} = {}) {
  const streams = Object.entries({ a, mid, top }).map(([name, sql]) => pipeline(name, sql) + sink(`${name}_out`, name));
  const sections = `[server]\nbind = "\${BIND}"\nconsole_token = "${TOKEN}"\n[checkpoint]\ninterval = "200ms"\n`;
  return head + sections + generator("ticks", { "rows.per.second": rate }) + streams.join("") + tail;
}

export const EDITED = "SELECT seq, 1 AS one FROM ticks";

/** A server that runs `first`, and a repository whose ledger knows that unless `recorded` is false. */
export async function setUp(start, first, { deploy: settings, recorded = true, watch } = {}) {
  const server = await start(first, { watch, env: ENV });
  const publish = { directory: server.home.path("conf") };
  const deploy = {
    runtime: "laminardb",
    urls: [server.url],
    "token-env": "TOKEN",
    publish,
    interval: "50ms",
    timeout: "60s",
    ...settings,
  };
  const project = new Project();
  const configure = (extra) =>
    configOf({ kind: "laminardb", files: ["laminardb.toml"], deploy: { ...deploy, ...extra } });
  project.commit({ ...configure(), "laminardb.toml": first });
  const run = async (...args) => {
    const { deployments, findings, stdout, stderr } = await project.report(args, { env: { TOKEN } });
    expect(stdout + stderr).not.toContain(TOKEN);
    return { ...deployments[0], findings };
  };
  const api = async (path, body) => {
    const headers = { authorization: `Bearer ${TOKEN}`, "content-type": "application/json" };
    return (
      await fetch(`${server.url}/api/v1/${path}`, {
        method: body ? "POST" : "GET",
        headers,
        body: JSON.stringify(body),
      })
    ).json();
  };
  if (recorded) expect(await run("deploy")).toMatchObject({ outcome: "deployed", verified: true });
  return {
    server,
    project,
    run,
    api,
    status: () => project.run(["status"], { env: { TOKEN } }),
    streams: async () => Object.fromEntries((await api("streams")).map(({ name, sql }) => [name, sql])),
    deploy(text, { flags = [], ...extra } = {}) {
      project.commit({ ...configure(extra), "laminardb.toml": text });
      return run("deploy", ...flags);
    },
  };
}

export const DEPLOYED = { outcome: "deployed", verified: true };
export const RESTORED = { outcome: "restored", verified: true };
/** The catalog leaves out clauses such as `EMIT`, and a variable of the server's may stand for one. */
export const UNSHOWN = { verified: false, nodes: [{ detail: "The server's catalog does not show what changed." }] };
export const ORIGINAL = { a: "SELECT seq FROM ticks", mid: "SELECT * FROM a", top: "SELECT seq FROM mid" };
export const PAUSE = { "allow-pause": true };

export function scenarios(start, watch) {
  const given = (first, options) => setUp(start, first, { watch, ...options });

  test("a plain reload drops a stream's reader, and leaves the next one listed but without rows", async () => {
    const { server, api, streams } = await given(chain(), { recorded: false });
    server.home.write({ "conf/laminardb.toml": chain({ a: EDITED }) });
    expect(await api("reload", {})).toMatchObject({ success: true });
    expect(await streams()).toEqual({ a: EDITED, top: ORIGINAL.top });
    expect([await server.flows("a"), await server.flows("top", 2)]).toEqual([true, false]);
  });

  test("an edit brings back everything below the stream, and so does its rollback", async () => {
    const { server, deploy, run, streams } = await given(chain());
    const deployment = await deploy(chain({ a: EDITED }));
    expect(deployment).toMatchObject(DEPLOYED);
    expect(deployment.notes.join()).toContain("stream `mid` and stream `top`");
    expect(await streams()).toEqual({ ...ORIGINAL, a: EDITED });
    expect(await server.flows("top")).toBe(true);
    expect(await run("deploy")).toMatchObject({ outcome: "unchanged", verified: true });
    expect(await run("rollback")).toMatchObject(DEPLOYED);
    expect(await streams()).toEqual(ORIGINAL);
    expect(await server.flows("top")).toBe(true);
  });

  test("a first deploy changes a server that runs something else", async () => {
    const first = chain({ tail: generator("old") + pipeline("older", "SELECT seq FROM old") });
    const { server, deploy, streams } = await given(first, { recorded: false, deploy: PAUSE });
    expect(await deploy(chain({ a: EDITED }))).toMatchObject(DEPLOYED);
    expect(await streams()).toEqual({ ...ORIGINAL, a: EDITED });
    expect(await server.flows("top")).toBe(true);
  });

  test("dependents with variables, and those of top-level SQL, come back too", async () => {
    const rest = {
      head: script("CREATE MATERIALIZED VIEW seen AS SELECT seq FROM a"),
      mid: "SELECT * FROM a WHERE seq > ${LEAST:-0} EMIT CHANGES",
    };
    const { server, deploy, streams } = await given(chain(rest));
    expect(await deploy(chain({ ...rest, a: EDITED }))).toMatchObject(DEPLOYED);
    expect(await streams()).toMatchObject({ mid: "SELECT * FROM a WHERE seq > 3", seen: "SELECT seq FROM a" });
    expect(await server.flows("top")).toBe(true);
  });

  test("a 207 is undone, though the server then detects no changes, and the mended commit deploys", async () => {
    const { server, deploy, streams } = await given(chain());
    const tail = pipeline("extra", "SELECT seq FROM ticks");
    const deployment = await deploy(chain({ a: "SELECT seq FROM ticks ${ORDERING}", tail }));
    expect(deployment).toMatchObject({ ...RESTORED, reason: expect.stringMatching(/207.*stream `a`/) });
    expect(await streams()).toEqual(ORIGINAL);
    expect(await server.flows("top")).toBe(true);
    expect(await deploy(chain({ a: EDITED, tail }))).toMatchObject(DEPLOYED);
  });

  test("a query that cannot be planned is refused beforehand where that shows, and undone where not", async () => {
    const { server, deploy, streams } = await given(chain());
    const reason = expect.stringContaining("Column 'nope' not found");
    expect(await deploy(chain({ top: "SELECT nope FROM mid" }))).toMatchObject({ outcome: "refused", reason });
    expect(await deploy(chain({ top: "SELECT ${COLUMN} FROM mid" }))).toMatchObject({
      ...RESTORED,
      ...UNSHOWN,
      reason,
    });
    expect(await streams()).toEqual(ORIGINAL);
    expect(await server.flows("top")).toBe(true);
  });

  test("a file that the server refuses is taken back", async () => {
    const { server, deploy } = await given(chain());
    expect(await deploy(chain({ a: "SELECT ${UNSET} FROM ticks" }))).toMatchObject({
      ...RESTORED,
      ...UNSHOWN,
      reason: expect.stringContaining("UNSET"),
    });
    expect(server.home.read("conf/laminardb.toml")).toBe(chain());
  });

  test("sources, sinks and lookups change only with the pause", async () => {
    const { server, deploy, api, streams } = await given(chain());
    const next = chain({ rate: "${RATE}", tail: lookup("labels") + sink("more", "top") });
    expect(await deploy(next)).toMatchObject({ outcome: "refused", reason: expect.stringContaining("allow-pause") });
    expect(await deploy(next, PAUSE)).toMatchObject(DEPLOYED);
    expect((await api("sql", { sql: "SHOW CREATE SOURCE ticks" })).data[0].create_statement).toContain("'40'");
    expect(await streams()).toEqual(ORIGINAL);
    expect(await server.flows("top")).toBe(true);
  });

  test("a failure during the pause leaves the earlier pipelines running", async () => {
    const { server, deploy, api, streams } = await given(chain({ tail: lookup("labels") }), { deploy: PAUSE });
    const unstartable = chain({ tail: lookup("labels") + sink("more", "top", { mode: "${MODE}" }) });
    expect(await deploy(unstartable)).toMatchObject({ ...RESTORED, reason: expect.stringContaining("sideways") });
    const halfApplied = chain({
      rate: 60,
      top: "SELECT seq FROM mid ${ORDERING}",
      tail: lookup("labels", undefined, { id: "BIGINT" }),
    });
    expect(await deploy(halfApplied)).toMatchObject(RESTORED);
    expect((await api("sql", { sql: "SHOW CREATE SOURCE ticks" })).data[0].create_statement).toContain("'50'");
    expect(await streams()).toEqual(ORIGINAL);
    expect(await server.flows("top")).toBe(true);
  });

  test.each([
    ["a query", { a: EDITED }, {}],
    ["what the catalog does not show", { top: "SELECT seq FROM mid EMIT CHANGES" }, UNSHOWN],
  ])('"no changes detected" is no proof of an edit to %s', async (_, edit, proof) => {
    const { project, deploy, streams } = await given(chain());
    const elsewhere = { publish: { directory: project.path("elsewhere") }, timeout: "2s" };
    expect(await deploy(chain(edit), elsewhere)).toMatchObject({
      outcome: "restored",
      reason: expect.stringContaining("reached"),
    });
    expect(await streams()).toEqual(ORIGINAL);
    expect(await deploy(chain(edit))).toMatchObject({ ...DEPLOYED, ...proof });
  });

  test("a dropped stream is drift, and the next deploy mends it", async () => {
    const { server, api, run, status, streams } = await given(chain());
    expect((await status()).status).toBe(0);
    await api("sql", { sql: "DROP STREAM IF EXISTS a CASCADE" });
    expect(await status()).toMatchObject({ status: 1, stdout: expect.stringContaining("lacks the stream") });
    expect(await run("deploy")).toMatchObject(DEPLOYED);
    expect(await streams()).toEqual(ORIGINAL);
    expect(await server.flows("top")).toBe(true);
  });

  test("a name that is taken gives way to the file's stream", async () => {
    const { api, deploy, streams } = await given(chain());
    await api("sql", { sql: "CREATE STREAM extra AS SELECT seq FROM ticks" });
    const tail = pipeline("extra", "SELECT seq FROM top") + pipeline("other", "SELECT seq FROM a");
    expect(await deploy(chain({ tail }))).toMatchObject(DEPLOYED);
    expect(await streams()).toEqual({ ...ORIGINAL, extra: "SELECT seq FROM top", other: "SELECT seq FROM a" });
  });

  test("a first console token is refused unless the deploy is sure to send it", async () => {
    const open = (edit) => chain(edit).replace(/console_token.*/, "");
    const { server, deploy, streams } = await given(open());
    const withToken = (token, extra) =>
      deploy(chain({ a: EDITED }).replace(TOKEN, token), { flags: ["--force"], ...extra });
    const refused = (reason) => ({ outcome: "refused", reason: expect.stringContaining(reason) });
    for (const token of [TOKEN, "${CONSOLE}"])
      expect(await withToken(token, { "token-env": undefined })).toMatchObject(refused("sends none"));
    expect(await withToken("another-token")).toMatchObject(refused("is not the one"));
    expect(await withToken("${CONSOLE}")).toMatchObject(refused("a change of its own"));
    expect([server.home.read("conf/laminardb.toml"), await streams()]).toEqual([open(), ORIGINAL]);
    expect(await withToken(TOKEN)).toMatchObject({ outcome: "deployed" });
    expect((await fetch(`${server.url}/api/v1/streams`)).status).toBe(401);
    expect(await withToken("${CONSOLE}")).toMatchObject({ outcome: "deployed" });
    expect(await server.flows("top")).toBe(true);
  });

  test("a forced rollback crosses a token's spelling", async () => {
    const { deploy, run, streams } = await given(chain().replace(TOKEN, "${CONSOLE}"));
    expect(await deploy(chain({ a: EDITED }), { flags: ["--force"] })).toMatchObject({ outcome: "deployed" });
    expect([await run("rollback", "--force"), await streams()]).toMatchObject([{ outcome: "deployed" }, ORIGINAL]);
  });

  test("a deploy that a token's variable locks out says so, and goes on with the new value", async () => {
    const { deploy, project } = await given(chain());
    expect(await deploy(chain().replace(TOKEN, "${OTHER}"), { flags: ["--force"], timeout: "2s" })).toMatchObject({
      outcome: "failed",
      reason: expect.stringContaining("has changed the token that the server demands"),
    });
    const { deployments } = await project.report(["deploy", "--force"], { env: { TOKEN: ENV.OTHER } });
    expect(deployments).toMatchObject([{ outcome: "deployed" }]);
  });

  test("a first deploy takes a token in a variable only from a server that demands one already", async () => {
    const text = chain().replace(TOKEN, "${CONSOLE}");
    expect(await (await given(text, { recorded: false })).run("deploy")).toMatchObject(DEPLOYED);
    const { deploy } = await given(text.replace(/console_token.*/, ""), { recorded: false });
    expect(await deploy(text)).toMatchObject({ outcome: "refused", reason: expect.stringContaining("lock") });
  });

  test("a section needs a restart, and a forced deploy leaves that to do", async () => {
    const { deploy, run } = await given(chain());
    const next = chain({ head: script("CREATE STREAM later AS SELECT seq FROM a"), a: EDITED });
    expect(await deploy(next)).toMatchObject({ outcome: "restart-required" });
    expect(await run("deploy", "--force")).toMatchObject({
      outcome: "deployed",
      leftToDo: [expect.stringContaining("sql")],
    });
  });
}
