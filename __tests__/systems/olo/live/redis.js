import { onTestFinished } from "vitest";
import { eventually, freePort } from "../../../support/loopback.js";
import { Project } from "../../../support/project.js";
import { debianPackage, runTool, startProcess } from "../../../support/tools.js";

/** Debian's Redis on loopback, until the test ends. `redis` sends it one command, and `tools` finds `redis-cli`. */
export async function startRedis(...more) {
  const [env, tools] = ["redis-server", "redis-tools"].map(debianPackage);
  const port = String(await freePort());
  const flags = ["--bind", "127.0.0.1", "--port", port, "--save", "", "--dir", new Project().root, ...more];
  const server = startProcess("redis-server", flags, { env });
  onTestFinished(server.stop);
  const redis = (...args) =>
    runTool("redis-cli", ["-h", "127.0.0.1", "-p", port, ...args], { env: tools }).slice(0, -1);
  await eventually(() => redis("PING") === "PONG");
  const stored = (pattern = "*:config:*") =>
    Object.fromEntries(
      redis("KEYS", pattern)
        .split("\n")
        .filter(Boolean)
        .map((key) => [key, redis("GET", key)]),
    );
  return { redis, stored, port, tools, server };
}
