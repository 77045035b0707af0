// Users copied this recipe before there was a runtime, and it has to keep working. Redis is real.
// The worker's restart is a stand-in that notes what it would load.
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { pathWithDocker } from "../../../support/docker.js";
import { Project } from "../../../support/project.js";
import { filesIn } from "../../../support/service.js";
import { startRedis } from "./redis.js";

const FILE = "config/answers.json";
const DEFAULT_TENANT = "2a2a91fb-f5b4-4cf0-b917-524d242b2e3d";
const keyOf = (tenant, queue, version = "1.0") => `${tenant}:olo:kernel:config:${queue}:${version}`;

const WORKER = `
  const { OLO_CACHE_HOST, OLO_CACHE_PORT, STARTS } = process.env;
  const get = ["-h", OLO_CACHE_HOST, "-p", OLO_CACHE_PORT, "GET", "${keyOf("north", "answers")}"];
  const loaded = require("node:child_process").execFileSync("redis-cli", get, { encoding: "utf8" });
  fs.appendFileSync(STARTS, /"id": "(\\w+)",\\s+"type"/.exec(loaded)?.[1] + " ");
  process.exit(loaded.includes("fatal") ? 1 : 0);`;

async function setUp(variables) {
  const { redis, stored, port, tools } = await startRedis();
  const state = new Project({ starts: "" });
  const project = new Project(filesIn(fileURLToPath(new URL("../recipe", import.meta.url))));
  const env = {
    ...tools,
    PATH: pathWithDocker(WORKER, tools.PATH),
    STARTS: state.path("starts"),
    OLO_CACHE_HOST: "127.0.0.1",
    OLO_CACHE_PORT: port,
    OLO_QUEUE: "answers",
    ...variables,
  };
  const run = async (command) => (await project.report([command], { env })).deployments[0];
  return {
    redis,
    run,
    first: project.read(FILE),
    starts: () => state.read("starts").trim(),
    stored,
    deploy(edits) {
      project.commit(edits);
      return run("deploy");
    },
  };
}

function everyKey(content) {
  const keys = ["north", "south"].flatMap((tenant) =>
    ["answers", "answers-debug"].map((queue) => keyOf(tenant, queue)),
  );
  return Object.fromEntries(keys.map((key) => [key, content]));
}

test("every tenant and queue gets the file before the restart, in a deploy, a restore and a rollback", async () => {
  const { redis, run, deploy, stored, starts, first } = await setUp();
  redis("SET", "olo:tenants", JSON.stringify([{ id: "north" }, { id: "south", name: "South" }]));
  redis("SET", keyOf("south", "answers-debug"), "what a worker wrote back");
  expect(await deploy()).toMatchObject({ outcome: "deployed", verified: false });
  expect(stored()).toEqual(everyKey(first));

  const second = first.replace('"id": "ask"', '"displayName": "Réponse", "id": "consult"');
  expect(await deploy({ [FILE]: second })).toMatchObject({ outcome: "deployed" });
  expect(await deploy({ [FILE]: first.replace('"ask"', '"fatal"') })).toMatchObject({ outcome: "restored" });
  expect(stored()).toEqual(everyKey(second));

  expect(await run("rollback")).toMatchObject({ outcome: "deployed" });
  expect(stored()).toEqual(everyKey(first));
  expect(starts()).toBe("ask consult fatal consult ask");
});

test("it follows the worker's defaults and variables", async () => {
  const variables = { OLO_QUEUE: "answers, other", OLO_IS_DEBUG_ENABLED: "false", OLO_CONFIG_VERSION: "7" };
  const { deploy, stored, first } = await setUp(variables);
  const fallback = first.replaceAll('"answers"', '"fallback"');
  expect(await deploy({ "config/default.json": fallback })).toMatchObject({ outcome: "deployed" });
  expect(stored()).toEqual({
    [keyOf(DEFAULT_TENANT, "answers", 7)]: first,
    [keyOf(DEFAULT_TENANT, "other", 7)]: fallback,
  });
});

test.each([
  ["a queue has no file", { OLO_QUEUE: "answers,other" }, [], "neither other.json nor default.json"],
  ["Redis refuses the write", {}, ["CONFIG", "SET", "maxmemory", "1"], "OOM"],
])("nothing is written or restarted when %s", async (_, variables, command, reason) => {
  const { redis, deploy, stored, starts } = await setUp(variables);
  if (command.length > 0) redis(...command);
  expect((await deploy()).reason).toContain(reason);
  expect([stored(), starts()]).toEqual([{}, ""]);
});
