import type { Deploy } from "../../../model/config.ts";
import { described, oneOrMore, required, text, type ValuesOf, withDefault } from "../../../syntax/shape.ts";
import { unique } from "../../../util/collections.ts";
import { UsageError } from "../../../util/errors.ts";
import { code } from "../../../util/words.ts";

export const settings = {
  redis: described("The URL of the Redis that the workers read. ${VAR} is expanded when deploying.", required(text())),
  queues: described("The workers' OLO_QUEUE. A variable may hold several.", required(oneOrMore(text(), 1))),
  workers: described(
    "A name for each worker that reads those queues, which its commands get as PIPEGATE_URL.",
    withDefault(oneOrMore(text()), []),
  ),
  key: described(
    "For workers with an OLO_CONFIG_KEY_PREFIX or an OLO_CONFIG_VERSION of their own.",
    withDefault(
      text({ pattern: /<queue>/, expected: "text with `<queue>` in it" }),
      "<tenant>:olo:kernel:config:<queue>:1.0",
    ),
  ),
};
export type Settings = ValuesOf<typeof settings>;

/** The settings with their variables filled in. */
export interface Layout {
  key: string;
  queues: readonly string[];
  workers: readonly string[];
}

export function layoutOf(written: Settings, expand: (text: string) => string): Layout {
  function names(key: "queues" | "workers"): string[] {
    const found = written[key].flatMap((entry) => expand(entry).split(",")).flatMap((name) => name.trim() || []);
    if (found.length === 0 && written[key].length > 0) throw new UsageError(`The ${code(key)} are all empty.`);
    return unique(found);
  }
  return { key: expand(written.key), queues: names("queues").sort(), workers: names("workers") };
}

export function problemWith(_: Settings, { restart, urls, batch, proxy }: Deploy): string | undefined {
  if (!restart) return "A worker reads its config only as it starts. Add `restart.command`.";
  if (urls.length > 0) return "A worker has no URL. Name each under `workers`, and leave `urls` out.";
  if (proxy) return "Redis cannot be reached through a `proxy`. Leave it out.";
  if (batch.every((size) => size === "1")) return undefined;
  return "Only workers that start one at a time can be told apart. Leave `batch` out.";
}
