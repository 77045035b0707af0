// A worker's start, as far as Redis sees it. live/worker.test.js holds the real one to the same.
import { randomUUID } from "node:crypto";
import { ask, config, sequence } from "./configs.js";

export const DEFAULT_TENANT = "2a2a91fb-f5b4-4cf0-b917-524d242b2e3d";
export const keyOf = (queue, tenant = DEFAULT_TENANT) => `${tenant}:olo:kernel:config:${queue}:1.0`;

/** A config that goes by this label. A worker cannot read one labelled "unreadable", and dies of one labelled "fatal". */
export const labelled = (label) => config({ executionTree: { ...sequence(ask()), id: "root", displayName: label } });
export const labelIn = (text) => /"displayName" ?: ?"([^"]*)"/.exec(text)?.[1];

export function writtenBack(text) {
  const loaded = JSON.parse(text, (_, value) => (value?.id === "root" ? { ...value, id: randomUUID() } : value));
  return JSON.stringify({ ...loaded, pluginRestrictions: [] }, null, 2).replaceAll('": ', '" : ');
}

/** Loads the keys through `redis`, and returns the label of each. */
export function start(redis, keys) {
  return keys.map((key) => {
    const stored = redis.get(key);
    const text = stored && labelIn(stored) !== "unreadable" ? stored : JSON.stringify(labelled("own file"));
    redis.set(key, writtenBack(text));
    return labelIn(text);
  });
}
