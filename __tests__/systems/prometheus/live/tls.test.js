// A Prometheus that takes only clients with a certificate.
import fs from "node:fs";
import { expect, test } from "vitest";
import { newAuthority } from "../../../live/certificates.js";
import { LOADS_RULES, RULES, repositoryFor, rules } from "./repository.js";
import { startPrometheus } from "./server.js";

const TLS = { ca: "${CA}", cert: "${CERT}", key: "${KEY}" };

async function setUp() {
  const tls = newAuthority();
  return { tls, server: await startPrometheus({ files: LOADS_RULES, tls }) };
}

test.each([
  ["paths", (path) => path],
  ["text", (path) => fs.readFileSync(path, "utf8")],
])("it deploys, checks health and rolls back with certificates given as %s", async (_, given) => {
  const { tls, server } = await setUp();
  const variables = { CA: given(tls.ca), CERT: given(tls.client.cert), KEY: given(tls.client.key) };
  const repository = repositoryFor(server, { tls: TLS, health: { path: "/-/ready" } }, {}, variables);
  await repository.deploy({ [RULES]: rules() });

  expect(await repository.deploy({ [RULES]: rules("up<1") })).toMatchObject({ outcome: "deployed", verified: true });
  expect(await server.rules()).toEqual(["Down: up < 1"]);
  expect(await repository.run("rollback")).toMatchObject({ outcome: "deployed", verified: true });
  expect(await server.rules()).toEqual(["Down: up == 0"]);
  expect((await repository.status()).state).toBe("live");
});

async function refusalWith(server, tls) {
  const { outcome, reason } = await repositoryFor(server, { tls }).deploy({ [RULES]: rules() });
  expect([outcome, await server.rules(), fs.existsSync(server.disk.path(RULES))]).toEqual(["refused", [], false]);
  return reason;
}

test("without the client's certificate it is refused, and says what to set", async () => {
  const { tls, server } = await setUp();
  for (const client of [{}, newAuthority().client]) {
    expect(await refusalWith(server, { ca: tls.ca, ...client })).toMatch(/client certificate.*`tls\.cert`/);
  }
});

test("a server that another authority signed is not trusted", async () => {
  const { tls, server } = await setUp();
  expect(await refusalWith(server, { ca: newAuthority().ca, ...tls.client })).toContain("`tls.ca`");
});
