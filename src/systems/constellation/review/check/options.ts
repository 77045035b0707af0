import { code, codeList } from "../../../../util/words.ts";
import { byName, namesOf, type Option } from "../syntax/tree.ts";
import type { Scope } from "./scope.ts";

const POSITIVE = ["timeout", "delay", "cache", "throttle", "concurrency", "batch", "batch_timeout", "checkpoint"];
const STREAMING = ["batch", "batch_timeout", "window", "checkpoint", "join"];
const NEEDS: Readonly<Record<string, string[]>> = {
  delay: ["retry"],
  backoff: ["delay", "retry"],
  cache_backend: ["cache"],
  batch_timeout: ["batch"],
};
const MOST_RETRIES = 10;

/** The options that count: of a repeated one, the last. */
export function checkOptions(written: readonly Option[], scope: Scope): Option[] {
  const { log } = scope;
  scope.warnOfRepeats("option", namesOf(written));
  const options = byName(written);
  for (const [key, { name, value }] of options) {
    const { at } = name;
    if (STREAMING.includes(key)) scope.warnOfNewerSyntax(name);
    if (POSITIVE.includes(key) && typeof value === "string" && value.startsWith("0")) {
      log.error("constellation/option-value", at, `${code(key)} must be above zero. Raise it, or leave it out.`);
    }
    const lacking = NEEDS[key]?.filter((other) => !options.has(other)) ?? [];
    if (lacking.length > 0) {
      const message = `${code(key)} has no effect without ${codeList(lacking)}. Add that, or remove it.`;
      log.warning("constellation/option-ignored", at, message);
    }
    if (key === "window" && options.has("batch")) {
      log.warning("constellation/option-conflict", at, "`window` and `batch` both group elements. Keep one of them.");
    }
    if (key === "retry" && Number(value) > MOST_RETRIES) {
      const message = `More than ${MOST_RETRIES} retries can hold a failing call for a long time. Use fewer, with a \`fallback\`.`;
      log.warning("constellation/high-retry", at, message);
    }
  }
  return [...options.values()];
}
