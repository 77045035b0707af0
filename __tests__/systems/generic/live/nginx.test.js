// The `command` runtime against a real nginx, which reloads on a signal and never says how that went.
import { expect, test } from "vitest";
import { eventually, freePort, serve } from "../../../support/loopback.js";
import { configOf, Project } from "../../../support/project.js";
import { debianPackage } from "../../../support/tools.js";
import { mainConfig, startNginx } from "./nginx.js";

const SITE = "sites/shop.conf";
const VERIFIED = { outcome: "deployed", verified: true };

/** nginx does not show its config, so the file's hash is loaded along with it, and served at /config-hash. */
const RELOAD = [
  'cd "$NGINX_DIR"',
  `echo "return 200 $(sha256sum < ${SITE} | cut -c1-64);" > hash.conf`,
  "nginx -p . -c nginx.conf -t",
  "nginx -p . -c nginx.conf -s reload",
].join(" && ");

const site = (address, upstream) =>
  `server {\n  listen ${address};\n  location / { proxy_pass ${upstream}; }\n  location = /config-hash { include hash.conf; }\n}\n`;

/** An nginx in front of the backend `one`, and a repository that has yet to deploy to it. */
async function setUp(settings) {
  const [one, two] = await Promise.all(["one", "two"].map((name) => serve(() => [200, name])));
  const nginx = await startNginx((address) => ({
    "nginx.conf": mainConfig("include sites/*.conf;"),
    "hash.conf": "return 200 none;",
    [SITE]: site(address, one),
  }));
  const deploy = {
    runtime: "command",
    urls: [nginx.url],
    publish: { directory: "${NGINX_DIR}/sites" },
    reload: { command: ["sh", "-c", RELOAD] },
    verify: { path: "/config-hash" },
    health: { path: "/", hold: "500ms" },
    timeout: "5s",
    interval: "200ms",
    ...settings,
  };
  const project = new Project(configOf({ kind: "generic", files: [SITE], root: "sites", deploy }));
  const env = { ...debianPackage("nginx"), NGINX_DIR: nginx.disk.root };
  const report = (command) => project.report([command], { env });
  const run = async (command) => (await report(command)).deployments[0];
  return {
    one,
    two,
    nginx,
    report,
    run,
    deploy(upstream, more = "") {
      project.commit({ [SITE]: site(nginx.address, upstream) + more });
      return run("deploy");
    },
  };
}

const deadBackend = async () => `http://127.0.0.1:${await freePort()}`;

test("it deploys, proves it by the hash that nginx serves, and rolls back", async () => {
  const { one, two, nginx, run, deploy } = await setUp();
  expect(await deploy(one)).toMatchObject(VERIFIED);
  expect(await deploy(two)).toMatchObject(VERIFIED);
  expect(await nginx.page("/")).toBe("200 two");

  expect(await run("rollback")).toMatchObject(VERIFIED);
  expect(await run("deploy")).toMatchObject({ outcome: "held" });
  expect(await nginx.page("/")).toBe("200 one");
});

test("a change that loads and then answers 502 is undone", async () => {
  const { two, nginx, deploy } = await setUp();
  await deploy(two);

  const result = await deploy(await deadBackend());
  expect(result).toMatchObject({ outcome: "restored", verified: true, reason: expect.stringContaining("502") });
  expect([await nginx.page("/"), nginx.disk.read(SITE)]).toEqual(["200 two", site(nginx.address, two)]);
});

test("a change that is healthy at first and answers 502 during the hold is undone", async () => {
  const { one, nginx, deploy } = await setUp({ health: { path: "/", hold: "5m" } });
  let requests = 0;
  const failing = await serve(({ socket }) => (++requests > 3 ? void socket.destroy() : [200, "for now"]));

  const result = await deploy(failing);
  expect(result).toMatchObject({ outcome: "restored", reason: expect.stringMatching(/did not stay healthy.*502/) });
  expect([await nginx.page("/"), nginx.disk.read(SITE)]).toEqual(["200 one", site(nginx.address, one)]);
});

test("what nginx refuses is undone, whether its checker says so or only its log", async () => {
  const { one, two, nginx, deploy } = await setUp();
  await deploy(one);

  const misspelt = await deploy(two, "sever {}\n");
  expect(misspelt).toMatchObject({ outcome: "restored", reason: expect.stringContaining('unknown directive "sever"') });

  // The checker passes a port that is taken, and the signal succeeds.
  const taken = await deploy(two, `server { listen ${new URL(one).host}; }\n`);
  expect(taken).toMatchObject({ outcome: "restored", reason: expect.stringContaining("not live") });
  expect(nginx.log()).toContain("Address already in use");
  expect([await nginx.page("/"), nginx.disk.read(SITE)]).toEqual(["200 one", site(nginx.address, one)]);
});

test("status tells a sick node from drift, and its sickness does not block the fix", async () => {
  const { two, nginx, report, deploy } = await setUp();
  let isUp = true;
  await deploy(await serve(({ socket }) => (isUp ? [200] : void socket.destroy())));
  isUp = false;

  expect(await nginx.page("/")).toBe("502");
  expect(await report("status")).toMatchObject({ status: 1, targets: [{ state: "unhealthy" }] });
  expect(await deploy(two)).toMatchObject({ ...VERIFIED, leftToDo: [] });
  expect(await nginx.page("/")).toBe("200 two");
});

test("a good change is not undone while old and new workers both answer", async () => {
  const reload = { command: ["sh", "-c", RELOAD] };
  const { one, two, nginx, deploy } = await setUp({ reload, health: undefined, interval: "20ms" });
  for (const upstream of [two, one, two, one, two]) expect(await deploy(upstream)).toMatchObject(VERIFIED);
  await eventually(async () => (await nginx.page("/")) === "200 two");
});
