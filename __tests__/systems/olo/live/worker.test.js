// The real worker, with Redis and Temporal's development server. Its models are a server that answers nothing.
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { Configs, isWrittenBack } from "../../../../src/systems/olo/deploy/stored.ts";
import { eventually, freePort, serve } from "../../../support/loopback.js";
import { configOf, Project } from "../../../support/project.js";
import { startProcess } from "../../../support/tools.js";
import { ask, config, sequence } from "../configs.js";
import { keyOf } from "../stand-in.js";
import { anyConfig } from "./any-config.js";
import { commandsFor } from "./commands.js";
import { startRedis } from "./redis.js";

const { OLO_CLASSPATH, TEMPORAL_BIN } = process.env;
const FILE = "config/chat.json";

const LABELS = ["own file", "first", "second", "too new", "unknown key"];
const echoesOf = (label) => LABELS.indexOf(label) + 1;
const answerOf = (label) => `${"ECHO: ".repeat(echoesOf(label))}Hello`;

/** Its answer tells its label. Each step is an activity of its own, which any worker may get. */
function saying(label, contractVersion = "1.0") {
  const echo = (_, index) => ask(index > 0 ? "reply" : "question", "reply", { pluginRef: "ECHO_TOOL" });
  return config({
    scope: { plugins: [{ id: "ECHO_TOOL", contractVersion }], features: ["metrics"] },
    executionTree: { ...sequence(...Array.from({ length: echoesOf(label) }, echo)), id: "root", displayName: label },
  });
}

async function setUp() {
  const { redis, port } = await startRedis();
  const home = new Project({ "config/default.json": saying("own file"), "plugins/none": "" });
  const temporalPort = String(await freePort());
  const address = `127.0.0.1:${temporalPort}`;
  const quiet = { env: { HOME: home.root, TEMPORAL_VERSION_CHECK_DISABLED: "true" } };
  // Not the blocking call: a worker stalls while nothing reads its log.
  const temporal = (...args) =>
    promisify(execFile)(TEMPORAL_BIN, [...args, "--address", address], { ...quiet, timeout: 60_000 });
  onTestFinished(
    startProcess(
      TEMPORAL_BIN,
      ["server", "start-dev", "--headless", "--ip", "127.0.0.1", "--port", temporalPort],
      quiet,
    ).stop,
  );
  await eventually(() => temporal("operator", "namespace", "describe", "--namespace", "default"));

  const models = await serve(() => [503]);
  const env = {
    PATH: process.env.PATH,
    OLO_QUEUE: "chat",
    OLO_CACHE_HOST: "127.0.0.1",
    OLO_CACHE_PORT: port,
    OLO_TEMPORAL_TARGET: address,
    OLO_TEMPORAL_NAMESPACE: "default",
    OLO_RUN_LEDGER: "false",
    OLO_PLUGINS_DIR: home.path("plugins"),
    OLLAMA_BASE_URL: models,
    LITELLM_BASE_URL: models,
  };
  const workers = {};
  onTestFinished(() => Promise.all(Object.values(workers).map((worker) => worker.stop())));
  async function restart(name) {
    await workers[name]?.stop();
    const args = ["-XX:TieredStopAtLevel=1", "-cp", OLO_CLASSPATH, "com.olo.worker.OloWorkerApplication"];
    workers[name] = startProcess("java", args, { env, cwd: home.root });
  }
  const isUp = (name) =>
    /Starting worker \|/.test(workers[name]?.log()) && !workers[name].log().includes('in thread "main"');
  let requests = 0;
  async function answer(queue = "chat") {
    const id = `request-${++requests}`;
    const inputs = [{ name: "question", type: "STRING", storage: { mode: "LOCAL" }, value: "Hello" }];
    const input = JSON.stringify({ inputs, routing: { pipeline: queue, transactionId: id } });
    const flags = ["--task-queue", queue, "--type", "OloKernelWorkflow", "--workflow-id", id, "--input", input];
    return JSON.parse((await temporal("workflow", "execute", ...flags, "--output", "json")).stdout).result;
  }
  return { redis, port, env, workers, restart, isUp, answer };
}

describe.skipIf(!OLO_CLASSPATH || !TEMPORAL_BIN)("the worker (needs OLO_CLASSPATH and TEMPORAL_BIN)", () => {
  test("runs what pipegate says that it does, through deploys, failures and a rollback", async () => {
    const { port, workers, restart, isUp, answer } = await setUp();
    const commands = await commandsFor({ restart, isUp }, "3s");
    const deploy = {
      runtime: "olo",
      redis: `redis://127.0.0.1:${port}`,
      queues: "chat",
      workers: ["one", "two"],
      ...commands,
    };
    const target = {
      kind: "olo",
      files: ["config/*.json"],
      root: "config",
      deploy: { ...deploy, timeout: "40s", interval: "500ms" },
    };
    const project = new Project(configOf(target));
    const run = async (command, content) => {
      if (content) project.commit({ [FILE]: content });
      const [{ outcome, verified }] = (await project.report([command])).deployments;
      return [outcome, verified, await answer(), await answer("chat-debug")];
    };
    const running = (outcome, label, verified = true) => [outcome, verified, answerOf(label), answerOf(label)];
    for (const name of deploy.workers) await restart(name).then(() => eventually(() => isUp(name)));

    expect(await run("deploy", saying("too new", "2.0"))).toEqual(running("restored", "own file", false));
    expect(await run("deploy", saying("first"))).toEqual(running("deployed", "first"));
    expect(await run("deploy", saying("second"))).toEqual(running("deployed", "second"));
    expect(await run("deploy", saying("too new", "2.0"))).toEqual(running("restored", "second"));
    expect(await run("rollback")).toEqual(running("deployed", "first"));
    expect((await project.report(["status"])).targets[0].state).toBe("live");
    expect(Object.values(workers).filter((worker) => /Node not found|Activity failure/.test(worker.log()))).toEqual([]);
  });

  test("writes back a config that it then dies of, and its own file for one that it cannot read", async () => {
    const { redis, workers, restart } = await setUp();
    const content = saying("too new");
    content.pipelines.chat.scope.features = [{ id: "debug ", contractVersion: "1.0" }];
    redis("SET", keyOf("chat"), JSON.stringify(content));
    redis("SET", keyOf("chat-debug"), JSON.stringify({ ...saying("unknown key"), note: "" }));
    await restart("one");
    await eventually(() => /in thread "main".*feature debug {2}not registered/.test(workers.one.log()));
    const [own, twin] = ["chat", "chat-debug"].map((queue) => redis("GET", keyOf(queue)));
    expect([own, twin].map((text) => isWrittenBack({ value: Buffer.from(text) }))).toEqual([true, true]);
    expect([own.includes("too new"), twin.includes("own file")]).toEqual([true, true]);
  });

  test("writes any config back as one that pipegate takes for the same", async () => {
    const { redis, env, workers, restart } = await setUp();
    const texts = fc.sample(anyConfig, { seed: 1, numRuns: 1000 });
    const keys = texts.map((_, index) => keyOf("chat", `t${index}`));
    redis("SET", "olo:tenants", JSON.stringify(texts.map((_, index) => ({ id: `t${index}` }))));
    for (const [index, text] of texts.entries()) redis("SET", keys[index], text);
    env.OLO_IS_DEBUG_ENABLED = "false";
    await restart("one");
    await eventually(() => workers.one.log().includes("pipeline configuration loaded for tenants"));

    const [configs, unequal] = [new Configs(), []];
    for (const [index, text] of texts.entries()) {
      const value = Buffer.from(redis("GET", keys[index]));
      const isSame = (await configs.printOf(value)) === (await configs.printOf(Buffer.from(text)));
      if (!isSame || !isWrittenBack({ value })) unequal.push([text, String(value).replace(/\n */g, "")]);
    }
    expect(unequal).toEqual([]);
  });
});
