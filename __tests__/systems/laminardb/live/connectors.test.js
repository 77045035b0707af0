import { describe, expect, test } from "vitest";
import { wordsOf } from "../../../../src/systems/laminardb/review/connectors/connector.ts";
import { stockConnector } from "../../../../src/systems/laminardb/review/connectors/stock.ts";
import { listen } from "../../../support/loopback.js";
import { configOf, Project } from "../../../support/project.js";
import { CASES, fileOf, UNFINISHED } from "../connector-cases.js";
import { BINARY, boot } from "./server.js";

// NATS says the same of a peer that it cannot reach, or a file that it cannot read.
const BAD_OPTIONS = /configuration error: (?!nats connect|.*creds\.file ')|missing required|unsupported format/i;

/** What a server says against a file. Its connectors reach only a peer that hangs up. */
async function refusalOf(text) {
  const { url, server } = await listen(() => undefined);
  server.on("connection", (socket) => socket.destroy());
  const peer = new URL(url);
  const { refusal = "" } = await boot(text, {
    env: { PEER: peer.host, PEER_HOST: peer.hostname, PEER_PORT: peer.port },
  });
  return refusal;
}

describe.skipIf(!BINARY)("the connectors of a LaminarDB server (set LAMINARDB_BIN)", () => {
  // A catalog's client would look for a cloud's credentials.
  test.for(CASES.filter(({ broken }) => !broken.includes("catalog.type")))(
    "$name",
    async ({ broken, mended }, { skip }) => {
      const refusal = await refusalOf(broken);
      skip(/Unknown \w+ connector type/.test(refusal), "this build lacks the connector");
      expect(refusal).toMatch(BAD_OPTIONS);
      expect(await refusalOf(mended)).not.toMatch(BAD_OPTIONS);
    },
  );

  test.for(UNFINISHED)("do not start with all that they list (%#)", async (text, { skip }) => {
    const refusal = await refusalOf(text);
    skip(/Unknown \w+ connector type/.test(refusal), "this build lacks the connector");
    expect(refusal).toMatch(/is for \w+ mode|is not implemented|database must not be empty/);
  });

  test("make a registry, against which the files are held", async () => {
    const { url, home } = await boot("");
    const deploy = {
      runtime: "laminardb",
      urls: [url],
      publish: { directory: home.path("conf") },
      "allow-pause": true,
    };
    const project = new Project();
    const target = { kind: "laminardb", files: ["laminardb.toml"], contracts: { registry: ["build.yml"] }, deploy };
    project.commit({
      ...configOf(target),
      "laminardb.toml": fileOf("sink", "files", { path: "./out", format: "json", prefx: "a" }),
    });
    expect((await project.run(["registry"])).status).toBe(0);
    expect((await project.run(["registry", "--check"])).status).toBe(0);
    expect((await project.report(["check"])).findings).toMatchObject([
      { rule: "contract/plugin-arguments", message: expect.stringMatching(/lists no option `prefx`.*`prefix`/) },
    ]);

    project.write({ "laminardb.toml": fileOf("sink", "generator", {}) });
    expect((await project.report(["check"])).findings).toMatchObject([
      { message: expect.stringContaining("only as `source`") },
    ]);

    const wishful = { sources: [{ name: "generator" }], sinks: [{ name: "generator" }] };
    project.commit({ "build.yml": JSON.stringify(wishful) });
    expect([(await project.run(["check"])).status, (await project.run(["registry", "--check"])).status]).toEqual([
      0, 1,
    ]);
    expect((await project.report(["deploy"])).deployments).toMatchObject([{ outcome: "refused" }]);
    expect(home.read("conf/laminardb.toml")).toBe("");
  });

  test("list the options that pipegate takes them to", async () => {
    const { sources, sinks } = await (await fetch(`${(await boot("")).url}/api/v1/connectors`)).json();
    expect(sources.length).toBeGreaterThan(0);
    for (const { name, is_source, config_keys } of [...sources, ...sinks]) {
      const keys = config_keys.map(({ key }) => key);
      const { listed } = stockConnector(is_source ? "source" : "sink", name);
      const isOwn = (key) => !/^(storage\.|event\.time\.(column|field)|max\.out\.of)/.test(key);
      expect(wordsOf(listed).sort(), name).toEqual(keys.filter(isOwn).sort());
    }
  });
});
