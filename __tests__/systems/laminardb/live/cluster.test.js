// Two nodes with static discovery, which bind all their listeners to the host of `bind`.
import { describe, expect, test } from "vitest";
import { eventually, freePort } from "../../../support/loopback.js";
import { Project } from "../../../support/project.js";
import { generator, pipeline, sink } from "../files.js";
import { DEPLOYED } from "../scenarios.js";
import { BINARY, boot } from "./server.js";

const NAMES = ["east", "west"];
const COUNTS = "SELECT seq % 8 AS k, COUNT(*) AS n FROM ticks GROUP BY seq % 8";
const WIDER = COUNTS.replace(" FROM", ", SUM(seq) AS total FROM");
const body = ({ plain = "SELECT seq FROM ticks", counts = COUNTS, tail = "" } = {}) =>
  `${generator("ticks")}${pipeline("plain", plain)}${sink("plain_out", "plain")}${pipeline("counts", counts)}${sink("counts_out", "counts")}${tail}`;

async function cluster(first = body()) {
  const store = new Project({ "state/.keep": "", "checkpoints/.keep": "" });
  const ports = { east: await freePort(), west: await freePort() };
  const fileOf = (name, rest) => `node_id = "${name}"
server = { mode = "cluster", bind = "\${BIND}" }
discovery = { strategy = "static", seeds = ${JSON.stringify(NAMES.map((one) => `127.0.0.1:${ports[one]}`))}, gossip_port = ${ports[name]} }
coordination = {}
state = { backend = "object_store", url = "file://${store.path("state")}", instance_id = "${name}", vnode_capacity = 16 }
checkpoint = { url = "file://${store.path("checkpoints")}", interval = "2s" }
${rest}`;
  const nodes = await Promise.all(
    NAMES.map((name) => boot(fileOf(name, first), { env: { ORDERING: "ORDER BY seq" } })),
  );
  const targetOf = (name, { url, home }) => ({
    kind: "laminardb",
    files: [`${name}/laminardb.toml`],
    root: name,
    deploy: {
      runtime: "laminardb",
      urls: [url],
      publish: { directory: home.path("conf") },
      "allow-pause": true,
      interval: "200ms",
      timeout: "60s",
    },
  });
  const targets = Object.fromEntries(NAMES.map((name, index) => [name, targetOf(name, nodes[index])]));
  const project = new Project();
  const call = (node, route, method) => fetch(`${node.url}/api/v1/${route}`, { method });
  await eventually(async () => (await call(nodes[0], "checkpoint", "POST")).ok);
  return {
    nodes,
    post: async (node, route) => (await call(node, route, "POST")).status,
    get: async (node, route) => (await call(node, route)).json(),
    write: (index, rest) => nodes[index].home.write({ "conf/laminardb.toml": fileOf(NAMES[index], rest) }),
    flows: () => Promise.all(nodes.map((node) => node.flows("counts"))),
    async deploy(rest, ...flags) {
      const files = NAMES.map((name) => [`${name}/laminardb.toml`, fileOf(name, rest)]);
      project.commit({ "pipegate.yml": JSON.stringify({ version: 1, targets }), ...Object.fromEntries(files) });
      return (await project.report(["deploy", ...flags])).deployments;
    },
  };
}

describe.skipIf(!BINARY)("a LaminarDB cluster (set LAMINARDB_BIN to a build with `cluster`)", () => {
  test.each(["", "?local=true"])("takes no checkpoint after a pause%s, though it says that it runs", async (scope) => {
    const { nodes, post, get } = await cluster();
    const [east] = nodes;
    await post(east, `pipeline/stop${scope}`);
    for (const node of nodes)
      await eventually(async () => (await get(node, "pipeline/status")).pipeline_state !== "ShuttingDown");
    expect(await post(east, `pipeline/start${scope}`)).toBe(200);
    for (const node of nodes) expect(await get(node, "pipeline/status")).toEqual({ pipeline_state: "Running" });
    expect(await post(east, "checkpoint")).toBe(500);
  });

  test("crashes when one node reloads an aggregate of another shape", async () => {
    const { nodes, post, get, write } = await cluster();
    write(0, body({ counts: WIDER }));
    expect(await post(nodes[0], "reload")).toBe(200);
    const fault = await eventually(async () => (await get(nodes[0], "pipeline/status")).last_error);
    expect(fault).toContain("index out of bounds");
  });

  test("is spared both, takes other changes, and takes a source by a start on the new files", async () => {
    const { nodes, deploy, flows, write } = await cluster();
    expect(await deploy(body())).toMatchObject([DEPLOYED, DEPLOYED]);
    const edit = { plain: "SELECT seq, 1 AS one FROM ticks", tail: pipeline("wider", WIDER) };
    expect(await deploy(body(edit))).toMatchObject([DEPLOYED, DEPLOYED]);
    expect((await deploy(body({ ...edit, plain: "SELECT seq FROM ticks ${ORDERING}" })))[0]).toMatchObject({
      outcome: "restored",
    });
    expect(await flows()).toEqual([true, true]);

    for (const unsafe of [{ counts: WIDER }, { tail: generator("more") }])
      expect((await deploy(body({ ...edit, ...unsafe }), "--force"))[0]).toMatchObject({ outcome: "refused" });
    expect(await flows()).toEqual([true, true]);

    const next = body({ ...edit, tail: generator("more") });
    await Promise.all(nodes.map((node) => node.stop()));
    for (const index of nodes.keys()) write(index, next);
    await Promise.all(nodes.map((node) => node.start()));
    expect(await deploy(next)).toMatchObject([DEPLOYED, DEPLOYED]);
    expect(await flows()).toEqual([true, true]);
  });
});
