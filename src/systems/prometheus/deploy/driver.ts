import type { Release } from "../../../model/release.ts";
import type { Connection, Driver, Observation, Transition } from "../../../model/runtime.ts";
import { Rejected } from "../../../model/runtime-errors.ts";
import { compactText } from "../../../syntax/print.ts";
import { compareText, unique } from "../../../util/collections.ts";
import { sha256 } from "../../../util/hash.ts";
import { code, codeList } from "../../../util/words.ts";
import { configDifference } from "./config-proof.ts";
import { expectationOf } from "./expectation.ts";
import { expressionOf, locatorOf, nameOf, rulesDifference, rulesOf } from "./rules-proof.ts";
import { type Live, Server, withSlashes } from "./server.ts";
import { unprovenFiles } from "./unproven.ts";

export function connect({ http, note }: Connection): Driver {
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

  async function observe(release: Release, gone: readonly Release[]): Promise<Observation> {
    const live = await server.live();
    const expected = await expectationOf(release, live.configFile);
    const outgoing = await Promise.all(gone.map((earlier) => expectationOf(earlier, live.configFile)));
    const locate = locatorOf(expected.ruleFiles);
    const strays = unique(live.groups.map(({ file }) => file)).filter((file) => !locate(file));
    const locateOutgoing = locatorOf(outgoing.flatMap(({ ruleFiles }) => ruleFiles));
    const foreign = strays.filter((file) => !locateOutgoing(file));
    const seen = {
      fingerprint: digestOf(live),
      foreign,
      retained: strays.flatMap((file) => locateOutgoing(file)?.name ?? []),
    };
    const difference =
      configDifference(expected, live) ??
      (await rulesDifference(expected, live.groups, server)) ??
      (live.lastReloadWorked
        ? undefined
        : "Its last reload failed, so the files on its disk are not what it has loaded.");
    if (difference) return { ...seen, difference };

    if (foreign.length > 0) note(`The server also has rules from outside the target: ${codeList(foreign, "and", 4)}.`);
    const unproven = (await Promise.all(outgoing.map((old) => unprovenFiles(old, expected, live, server)))).flat();
    if (unproven.length === 0) return seen;
    return { ...seen, indistinct: `Prometheus does not show what changed in ${codeList(unique(unproven), "and", 4)}.` };
  }

  // The server takes one reload at a time, and answers when that is over.
  return { preflight, reload: () => server.reload().then(() => "loaded"), observe };
}

function digestOf({ config, groups }: Live): string {
  return sha256([compactText(config), ...groups.map((group) => JSON.stringify(group)).sort(compareText)].join("\n"));
}
