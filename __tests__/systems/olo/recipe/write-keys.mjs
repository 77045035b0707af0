// Writes the files in PIPEGATE_DIR to the Redis key of every tenant and queue, in one atomic step. A worker prefers
// those keys to its own files, so nothing else makes it start with other content. It takes the worker's own variables.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

const setting = (name, fallback = "") => process.env[name]?.trim() || fallback;

function fail(message) {
  console.error(message);
  process.exit(1);
}

function redis(args, input) {
  const server = ["-h", setting("OLO_CACHE_HOST", "localhost"), "-p", setting("OLO_CACHE_PORT", "6379")];
  try {
    return execFileSync("redis-cli", [...server, "-e", ...args], { input, encoding: "utf8", stdio: "pipe" });
  } catch (error) {
    return fail(`redis-cli failed: ${error.stderr || error.stdout || error.message}`);
  }
}

function tenants() {
  let listed = [];
  try {
    listed = JSON.parse(redis(["GET", "olo:tenants"])).map((tenant) => String(tenant?.id ?? "").trim());
  } catch {
    // The worker, too, falls back on its default tenant when the key is missing or is no list.
  }
  const ids = listed.filter(Boolean);
  return ids.length > 0 ? ids : [setting("OLO_DEFAULT_TENANT_ID", "2a2a91fb-f5b4-4cf0-b917-524d242b2e3d")];
}

function queues() {
  const names = setting("OLO_QUEUE")
    .split(",")
    .map((name) => name.trim())
    .filter(Boolean);
  if (names.length === 0) fail("Set OLO_QUEUE to the worker's queues, with commas between them.");
  const hasTwins = /^(true|1)$/i.test(setting("OLO_IS_DEBUG_ENABLED", "true"));
  return hasTwins ? names.flatMap((name) => [name, `${name}-debug`]) : names;
}

/** The file that the worker would choose for the queue. */
function contentFor(queue) {
  const names = [queue, queue.replace(/-debug$/, ""), "default"];
  const file = names.map((name) => path.join(setting("PIPEGATE_DIR"), `${name}.json`)).find(fs.existsSync);
  return file ? fs.readFileSync(file) : fail(`The queue ${queue} has neither ${queue}.json nor default.json.`);
}

const given = setting("OLO_CONFIG_KEY_PREFIX", "olo:kernel:config");
const prefix = given.startsWith("olo:") && !given.includes("<tenant>") ? `<tenant>:${given}` : given;
const version = setting("OLO_CONFIG_VERSION", "1.0");
const contents = queues().map((queue) => [queue, contentFor(queue)]);
const pairs = tenants().flatMap((tenant) =>
  contents.flatMap(([queue, content]) => [`${prefix.split("<tenant>").join(tenant)}:${queue}:${version}`, content]),
);

// Redis's own protocol on standard input, because arguments are limited in size.
const words = ["MSET", ...pairs].map((word) => Buffer.from(word));
const request = [`*${words.length}\r\n`, ...words.flatMap((word) => [`$${word.length}\r\n`, word, "\r\n"])];
redis(["--pipe"], Buffer.concat(request.map((part) => Buffer.from(part))));
