import type { FindingLog } from "../../../../syntax/finding.ts";
import { child, entriesOf, itemsOf, type Node } from "../../../../syntax/node.ts";
import { code, didYouMean } from "../../../../util/words.ts";
import { known, namedIn, phraseOf } from "../toml/values.ts";
import { checkChoice } from "./choice.ts";
import { given } from "./premises.ts";

const TASKS = ["classify", "sentiment", "embed", "extract", "complete", "summarize", "translate", "gen"];
const MODEL_KEYS = new Map([
  ["local", ["source"]],
  ["remote", ["provider", "model"]],
]);

/** `[ai]` and `[models]`. */
export function checkAi(config: Node, log: FindingLog): void {
  const [providers, models] = [child(config, "ai", "providers"), child(config, "models")];
  const hasModels = entriesOf(models).size > 0;
  for (const { name, at, value } of namedIn(models)) {
    const kind = known(child(value, "kind"));
    checkChoice(phraseOf(child(value, "kind")), "model kind", [...MODEL_KEYS.keys()], log);
    for (const key of MODEL_KEYS.get(kind ?? "") ?? []) {
      if (!child(value, key))
        given(log, child(value, "kind")).error(
          "laminardb/ai",
          at,
          `The ${kind} model ${code(name)} needs the key ${code(key)}.`,
        );
    }
    if (kind === "remote") checkDefined(child(value, "provider"), "provider", providers, log);
    const task = child(value, "task");
    for (const each of [task, ...itemsOf(task)]) checkChoice(phraseOf(each), "task", TASKS, log);
  }
  let locals = 0;
  for (const { name, at, value } of namedIn(providers)) {
    const kind = child(value, "kind") ? known(child(value, "kind")) : name;
    const key = kind === "local" ? "cache_dir" : "api_key_env";
    if (kind && !child(value, key))
      given(log, child(value, "kind")).error(
        "laminardb/ai",
        at,
        `The provider ${code(name)} needs the key ${code(key)}.`,
      );
    if (kind === "local" && ++locals > 1 && hasModels) {
      log.error("laminardb/ai", at, "The server does not boot with a second local provider. Keep one.");
    }
  }
  for (const { name, at, value } of namedIn(child(config, "ai", "defaults"))) {
    checkDefined(value, "model", models, log);
    if (hasModels) checkChoice({ text: name, at }, "task", TASKS, log);
  }
}

function checkDefined(use: Node | undefined, what: string, table: Node | undefined, log: FindingLog): void {
  const name = known(use);
  if (name === undefined || entriesOf(table).has(name)) return;
  const advice = didYouMean(name, entriesOf(table).keys()) || " Define it.";
  log.error("laminardb/ai", use, `This file has no ${what} ${code(name)}.${advice}`);
}
