// Reads what a node reports, for the runtimes whose protocol the user describes.

import type { Release } from "../../../model/release.ts";
import { haveSameFiles } from "../../../model/release.ts";
import type { Driver, Observation } from "../../../model/runtime.ts";
import { Rejected, Unreachable } from "../../../model/runtime-errors.ts";
import { decode } from "../../../syntax/decode.ts";
import type { Dialect } from "../../../syntax/dialect.ts";
import type { Node } from "../../../syntax/node.ts";
import { scalar, textOf } from "../../../syntax/node.ts";
import { parse } from "../../../syntax/parse.ts";
import { PathPattern } from "../../../syntax/path.ts";
import { compactText } from "../../../syntax/print.ts";
import { sha256 } from "../../../util/hash.ts";
import { code } from "../../../util/words.ts";
import { metricValue, samplesOf } from "./metrics.ts";
import { observeFiles } from "./verify-files.ts";
import type { VerifySettings } from "./verify-settings.ts";

type Ask = (release: Release) => Promise<Buffer>;
type Verifier = Pick<Driver, "prepare" | "observe" | "countsOnly">;

const JSON_REPLY: Dialect = { format: "json", duplicates: "warning" };

/** The part of a driver that looks at a node. */
export function verifier(settings: VerifySettings, ask: Ask): Verifier {
  if (settings.equals === "rises") return counter(settings, ask);
  return {
    async observe(release, outgoing) {
      const reply = await ask(release);
      const paths = new Set([release, ...outgoing].flatMap(({ files }) => [...files.keys()]));
      const value = await valueIn(reply, settings, paths);
      const isWhole = settings.field === undefined && settings.metric === undefined;
      const seen =
        settings.equals === "commit"
          ? observeCommit(value, release, outgoing)
          : await observeFiles({ value, raw: isWhole ? reply : undefined }, settings, release, outgoing);
      return { ...seen, fingerprint: sha256(compactText(value)) };
    },
  };
}

/** A count that differs from the one before the files changed shows a reload. A restart sets it back. */
function counter(settings: VerifySettings, ask: Ask): Verifier {
  async function count(release: Release): Promise<number> {
    const reply = await ask(release);
    // A counter with labels has no sample until it first counts.
    const texts =
      settings.metric === undefined
        ? [textOf(await valueIn(reply, settings, new Set()))]
        : samplesOf(reply.toString(), settings.metric).map(({ value }) => value);
    const total = texts.reduce((sum, text) => sum + (text?.trim() ? Number(text) : Number.NaN), 0);
    if (Number.isNaN(total)) throw new Rejected("The value is no number, so it cannot rise. Check `verify`.");
    return total;
  }

  let before: number | "unknown" | undefined;
  return {
    countsOnly: true,
    async prepare({ to, restarts }) {
      // A process that starts anew loads the files, and may come to the same count as the last one.
      before = restarts ? undefined : await count(to).catch((error) => (error instanceof Unreachable ? 0 : "unknown"));
    },
    async observe(release) {
      const now = await count(release);
      // The reload is then sent again, and must raise this count.
      if (before === "unknown") before = now;
      if (now === before) return { difference: `Its count of reloads stands still, at ${now}.` };
      return { indistinct: "A count of reloads does not show what was loaded." };
    },
  };
}

async function valueIn(
  reply: Buffer,
  { field, metric, label }: VerifySettings,
  paths: ReadonlySet<string>,
): Promise<Node> {
  if (metric !== undefined) return metricValue(reply.toString(), metric, label, paths);
  const [json] = (await parse(decode("reply", reply), JSON_REPLY)).roots;
  const whole =
    json && (json.type === "map" || json.type === "list" || json.type === "string") ? json : scalar(reply.toString());
  const value = field === undefined ? whole : new PathPattern(field).select(whole)[0]?.node;
  if (value) return value;
  throw new Rejected(`The reply has no field ${code(field ?? "")}. Check \`verify.field\`.`);
}

function observeCommit(value: Node, release: Release, outgoing: readonly Release[]): Observation {
  const reported = textOf(value)?.trim().toLowerCase() ?? "";
  const isOf = ({ commit, content, sameIn }: Release): boolean =>
    reported.length >= 7 && [commit, content.commit, ...sameIn].some((sha) => sha.startsWith(reported));
  if (!isOf(release)) {
    return {
      difference: /^[\da-f]{7,64}$/.test(reported)
        ? `It reports commit ${code(reported.slice(0, 7))}.`
        : "It reports no commit.",
    };
  }
  const isAmbiguous = outgoing.some((old) => isOf(old) && !haveSameFiles(old, release));
  return { indistinct: isAmbiguous ? "It reports a commit, and the outgoing content has the same one." : undefined };
}
