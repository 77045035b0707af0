// The `http` runtime against a real Caddy, which takes its config as the body of a request.
import { expect, onTestFinished, test } from "vitest";
import { eventually, freePort } from "../../../support/loopback.js";
import { configOf, Project } from "../../../support/project.js";
import { debianPackage, startProcess } from "../../../support/tools.js";

test("deploys through POST /load, proves it by the config, and finds and undoes what goes wrong", async () => {
  const [admin, site] = [`127.0.0.1:${await freePort()}`, `127.0.0.1:${await freePort()}`];
  // Every config names the admin address, as Caddy would otherwise move to its default one.
  const bare = { admin: { listen: admin, config: { persist: false } } };
  const serving = (body, handler = "static_response") => {
    const server = { listen: [site], automatic_https: { disable: true }, routes: [{ handle: [{ handler, body }] }] };
    return { ...bare, apps: { http: { servers: { site: server } } } };
  };
  const home = new Project({ "start.json": bare });
  const env = { ...debianPackage("caddy"), HOME: home.root };
  onTestFinished(startProcess("caddy", ["run", "--config", "start.json"], { cwd: home.root, env }).stop);
  // Caddy's admin API refuses a request that looks like a browser's unless it names the right origin.
  const ask = (path, options) =>
    fetch(`http://${admin}${path}`, {
      ...options,
      headers: { origin: `http://${admin}`, "content-type": "application/json" },
    });
  await eventually(async () => (await ask("/config/")).ok);
  const page = () =>
    eventually(async () => (await fetch(`http://${site}`, { headers: { connection: "close" } })).text());

  const project = new Project(
    configOf({
      kind: "generic",
      files: ["caddy.json"],
      deploy: {
        runtime: "http",
        urls: [`http://${admin}`],
        reload: { path: "/load", body: "file" },
        verify: { path: "/config/", equals: "content" },
        interval: "100ms",
      },
    }),
  );
  const run = async (command) => (await project.report([command])).deployments[0];
  const deploy = (config) => {
    project.commit({ "caddy.json": config });
    return run("deploy");
  };

  expect(await deploy(serving("one"))).toMatchObject({ outcome: "deployed", verified: true });
  expect(await deploy(serving("two"))).toMatchObject({ outcome: "deployed", verified: true });
  expect(await page()).toBe("two");

  await ask("/load", { method: "POST", body: JSON.stringify(serving("by hand")) });
  expect(await project.report(["status"])).toMatchObject({ status: 1, targets: [{ state: "drifted" }] });
  expect(await run("deploy")).toMatchObject({ outcome: "deployed", verified: true });

  const refused = await deploy(serving("three", "no_such_handler"));
  expect(refused).toMatchObject({
    outcome: "restored",
    verified: true,
    reason: expect.stringContaining("no_such_handler"),
  });
  expect(await page()).toBe("two");

  expect(await run("rollback")).toMatchObject({ outcome: "deployed", verified: true });
  expect(await page()).toBe("one");
});
