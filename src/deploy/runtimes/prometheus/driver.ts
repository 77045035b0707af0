import { compareReadings } from "../../../plan/diff/compare.ts";
import { compactText } from "../../../syntax/print.ts";
import { compareText, unique } from "../../../util/collections.ts";
import { sha256 } from "../../../util/hash.ts";
import { code, codeList } from "../../../util/words.ts";
import type { Release } from "../../release.ts";
import { type Driver, type Link, type Proof, Rejected, type Transition } from "../../runtime.ts";
import { configDifference } from "./config-proof.ts";
import { expectationOf } from "./expectation.ts";
import { expressionOf, locatorOf, nameOf, rulesDifference, rulesOf } from "./rules-proof.ts";
import { type Live, Server, withSlashes } from "./server.ts";

export function connect({ http, note }: Link): Driver {
  const server = new Server(http);

  async function preflight({ to }: Transition): Promise<void> {
    const flags = await server.flags();
    if (flags["web.enable-lifecycle"] !== "true") {
      throw new Rejected(
        "The server takes no reload requests. Start it with `--web.enable-lifecycle`, or send SIGHUP with the `command` runtime.",
      );
    }
    // A reload with a broken rule applies the config all the same, and does not say which rule it was.
    const { ruleFiles } = await expectationOf(to, withSlashes(flags["config.file"] ?? ""));
    const rules = ruleFiles.flatMap(({ name, groups }) =>
      groups.flatMap(rulesOf).map((rule) => ({ file: name, rule })),
    );
    const formatted = await server.format(rules.map(({ rule }) => expressionOf(rule)));
    for (const { file, rule } of rules) {
      const result = formatted.get(expressionOf(rule));
      if (result && "fault" in result) {
        throw new Rejected(`The server cannot parse the rule ${code(nameOf(rule))} of ${code(file)}: ${result.fault}.`);
      }
    }
  }

  async function difference(release: Release, live: Live): Promise<string | undefined> {
    const expected = await expectationOf(release, live.configFile);
    return (
      (expected.config && configDifference(expected.config, live)) ?? rulesDifference(expected, live.groups, server)
    );
  }

  /** The files that the server has groups from, though they are none of the release's. */
  async function strayFiles(release: Release, live: Live): Promise<string[]> {
    const locate = locatorOf((await expectationOf(release, live.configFile)).ruleFiles);
    return unique(live.groups.map(({ file }) => file)).filter((file) => !locate(file));
  }

  async function leftover(strays: string[], gone: readonly Release[], live: Live): Promise<string | undefined> {
    for (const earlier of gone) {
      const file = strays.find(locatorOf((await expectationOf(earlier, live.configFile)).ruleFiles));
      if (file) return `It still has the rules of ${code(file)}.`;
    }
    return undefined;
  }

  /** The changes that would look just the same had the files never arrived. */
  async function unseenChanges(release: Release, gone: readonly Release[], live: Live): Promise<string[]> {
    for (const earlier of gone) {
      const { comparisons } = compareReadings(earlier.reading, release.reading);
      if (comparisons.length === 0 || (await difference(earlier, live))) continue;
      const [before, now] = [await strayFiles(earlier, live), await strayFiles(release, live)];
      if (before.length <= now.length)
        return comparisons.flatMap((change) => (change.after ?? change.before)?.name ?? []);
    }
    return [];
  }

  async function verify(release: Release, gone: readonly Release[]): Promise<Proof & { inconclusive?: boolean }> {
    const live = await server.live();
    const groups = live.groups.map((group) => JSON.stringify(group)).sort(compareText);
    const seen = sha256([compactText(live.config), ...groups].join("\n"));
    const strays = await strayFiles(release, live);
    const detail =
      (await difference(release, live)) ??
      (await leftover(strays, gone, live)) ??
      (live.lastReloadWorked ? undefined : "Its last reload failed, so the files on its disk are not what it runs.");
    if (detail) return { live: false, detail, seen };

    if (strays.length > 0) note(`The server also has rules from outside the target: ${codeList(strays, "and", 4)}.`);
    const unseen = await unseenChanges(release, gone, live);
    if (unseen.length > 0)
      note(`Prometheus does not show what changed in ${codeList(unseen)}, so that is not proven live.`);
    return { live: true, inconclusive: unseen.length > 0, seen };
  }

  return { preflight, reload: () => server.reload(), verify };
}
