import { sectionsOf } from "../../../plan/read/sections.ts";
import { conform } from "../../../syntax/conform.ts";
import type { FindingLog } from "../../../syntax/finding.ts";
import { child, entriesOf, itemsOf, type Node } from "../../../syntax/node.ts";
import { checkEndpointNames, checkTimeout } from "./checks.ts";
import { configShape, jobsShape } from "./config-shape.ts";
import { type Detail, isIdle, JOB, jobLabelsOf, linkFor } from "./links.ts";
import { LENIENCY } from "./loader.ts";
import { membersOf, type Part } from "./part.ts";

export function readConfigDocument(written: Node, log: FindingLog, detail: Detail): Part | undefined {
  const loaded = conform(written, configShape, log, LENIENCY);
  if (!loaded) return undefined;
  if ([...entriesOf(written).values()].every((value) => value.type === "null")) {
    const message =
      "The config is empty. Prometheus would accept it, and drop every job and rule. Restore its content.";
    log.error("prometheus/empty-config", 0, message);
  }
  checkTimeout(child(loaded, "global"), undefined, log);
  checkEndpointNames(loaded, log);
  return partOf(loaded, [written], log, detail);
}

/** A file that `scrape_config_files` names. Its jobs inherit from each of `configs`. */
export function readJobs(
  written: Node,
  configs: readonly (Node | undefined)[],
  log: FindingLog,
  detail: Detail,
): Part | undefined {
  const loaded = conform(written, jobsShape, log, LENIENCY);
  return loaded && partOf(loaded, configs, log, detail);
}

function partOf(loaded: Node, configs: readonly (Node | undefined)[], log: FindingLog, detail: Detail): Part {
  for (const job of itemsOf(child(loaded, "scrape_configs"))) {
    for (const config of configs) checkTimeout(job, child(config, "global"), log);
  }
  const jobs = membersOf(loaded, { type: JOB, list: "scrape_configs", key: "job_name" }, log, detail).map((job) => ({
    ...job,
    provides: isIdle(detail) ? [] : jobLabelsOf(job.name, job.value).map((label) => linkFor("job", label)),
  }));
  const sections = sectionsOf(log.source, loaded, ["scrape_configs"]).map((section) => ({ ...section, detail }));
  return { components: [...jobs, ...sections] };
}
