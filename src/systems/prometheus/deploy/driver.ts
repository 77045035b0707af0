import type { Release } from "../../../model/release.ts";
import type { Driver, Link, Proof, Transition } from "../../../model/runtime.ts";
import { Rejected } from "../../../model/runtime-errors.ts";
import { compactText } from "../../../syntax/print.ts";
import { compareText, unique } from "../../../util/collections.ts";
import { sha256 } from "../../../util/hash.ts";
import { code, codeList } from "../../../util/words.ts";
import { configDifference } from "./config-proof.ts";
import { type Expectation, expectationOf } from "./expectation.ts";
import { expressionOf, locatorOf, nameOf, rulesDifference, rulesOf } from "./rules-proof.ts";
import { type Live, Server, withSlashes } from "./server.ts";
import { unprovenFiles } from "./unproven.ts";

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

  async function verify(release: Release, gone: readonly Release[]): Promise<Proof> {
    const live = await server.live();
    const expected = await expectationOf(release, live.configFile);
    const outgoing = await Promise.all(gone.map((earlier) => expectationOf(earlier, live.configFile)));
    const locate = locatorOf(expected.ruleFiles);
    const strays = unique(live.groups.map(({ file }) => file)).filter((file) => !locate(file));
    const seen = digestOf(live);
    const detail =
      configDifference(expected, live) ??
      (await rulesDifference(expected, live.groups, server)) ??
      leftover(strays, outgoing) ??
      (live.lastReloadWorked ? undefined : "Its last reload failed, so the files on its disk are not what it runs.");
    if (detail) return { live: false, detail, seen };

    if (strays.length > 0) note(`The server also has rules from outside the target: ${codeList(strays, "and", 4)}.`);
    const unproven = (await Promise.all(outgoing.map((old) => unprovenFiles(old, expected, live, server)))).flat();
    if (unproven.length > 0) {
      const files = codeList(unique(unproven), "and", 4);
      note(`Prometheus does not show what changed in ${files}, so that is not proven live.`);
    }
    return { live: true, inconclusive: unproven.length > 0, seen };
  }

  return { preflight, reload: () => server.reload(), verify };
}

/** `strays` are the files that the server has groups from, though they are none of the release's. */
function leftover(strays: readonly string[], outgoing: readonly Expectation[]): string | undefined {
  const file = strays.find(locatorOf(outgoing.flatMap(({ ruleFiles }) => ruleFiles)));
  return file && `It still has the rules of ${code(file)}.`;
}

function digestOf({ config, groups }: Live): string {
  return sha256([compactText(config), ...groups.map((group) => JSON.stringify(group)).sort(compareText)].join("\n"));
}
