import { fileURLToPath } from "node:url";
import { eventually, freePort } from "../../../support/loopback.js";
import { startProcess } from "../../../support/tools.js";

const MAIN = fileURLToPath(new URL("server.java", import.meta.url));

/** The engine's classes and their dependencies. docs/systems/constellation.md says how to get them. */
export const CLASSPATH = process.env.CONSTELLATION_CLASSPATH;

/** Starts the real server on loopback. `env` holds the engine's own variables. */
export async function startServer(env = {}, port = undefined) {
  const chosen = port ?? (await freePort());
  const url = `http://127.0.0.1:${chosen}`;
  const options = { env: { PATH: process.env.PATH, ...env } };
  const java = startProcess("java", ["-XX:TieredStopAtLevel=1", "-cp", CLASSPATH, MAIN, String(chosen)], options);
  try {
    await eventually(async () => (await fetch(`${url}/health`)).ok);
  } catch (cause) {
    await java.stop();
    throw new Error(`Constellation did not start:\n${java.log()}`, { cause });
  }
  const key = env.CONSTELLATION_API_KEYS?.split(":")[0];
  return {
    url,
    port: chosen,
    stop: java.stop,
    /** Gives the reply's JSON, with the status as `code`. */
    async ask(path, body, method = body ? "POST" : "GET") {
      const reply = await fetch(url + path, {
        method,
        headers: { "content-type": "application/json", ...(key && { authorization: `Bearer ${key}` }) },
        body: body && JSON.stringify(body),
      });
      return { code: reply.status, ...(await reply.json().catch(() => ({}))) };
    },
  };
}
