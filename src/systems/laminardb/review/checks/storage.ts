import type { FindingLog } from "../../../../syntax/finding.ts";
import { child, keyOf, type Node } from "../../../../syntax/node.ts";
import { codeList } from "../../../../util/words.ts";
import { BACKENDS } from "../toml/shapes.ts";
import { known, phraseOf } from "../toml/values.ts";
import { checkChoice } from "./choice.ts";
import { given } from "./premises.ts";

const FORMER_BACKENDS = ["memory", "mmap"];
const SCHEMES = ["file", "s3", "gs", "az", "abfs", "abfss"].map((scheme) => `${scheme}://`);

/** Where state and checkpoints are kept. */
export function checkStorage(config: Node, log: FindingLog): void {
  const backend = child(config, "state", "backend");
  if (FORMER_BACKENDS.includes(known(backend) ?? "")) {
    const message = `Only servers before 0.21 take this backend. Later ones refuse the file, and need ${codeList([...BACKENDS.keys()], "or")}.`;
    log.warning("laminardb/storage", backend, message);
  } else {
    checkChoice(phraseOf(backend), "state backend", [...BACKENDS.keys()], log);
  }
  checkChoice(phraseOf(child(config, "state", "discovery")), "discovery mode", ["static", "dynamic"], log);
  for (const url of [child(config, "state", "url"), child(config, "checkpoint", "url")]) {
    const written = known(url);
    if (written && !SCHEMES.some((scheme) => written.startsWith(scheme))) {
      log.error(
        "laminardb/storage",
        url,
        `The server cannot open this store. Start the URL with ${codeList(SCHEMES, "or")}.`,
      );
    }
  }
  const mode = child(config, "server", "mode");
  if (known(backend) === "object_store" && known(mode) === "embedded") {
    const message = "An embedded server does not boot with the `object_store` backend. Use `local`, or cluster mode.";
    given(log, backend, mode).error("laminardb/storage", backend, message);
  }
  const tier = child(config, "server", "state_tier_dir");
  if (tier && known(backend) === "in_process") {
    const message =
      "`state_tier_dir` needs state that outlives a restart. Set the `[state]` backend to `local` or `object_store`.";
    given(log, backend).error("laminardb/storage", keyOf(tier), message);
  }
  if (tier && !child(config, "server", "state_memory_budget_bytes")) {
    const message =
      "`state_tier_dir` takes what exceeds the memory budget, and there is none. Set `state_memory_budget_bytes`.";
    log.error("laminardb/storage", keyOf(tier), message);
  }
}
