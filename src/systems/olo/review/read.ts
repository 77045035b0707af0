import type { Component, FileModel } from "../../../model/component.ts";
import type { Context } from "../../../model/kind.ts";
import { sectionsOf } from "../../../plan/read/sections.ts";
import { conform } from "../../../syntax/conform.ts";
import { withEntry } from "../../../syntax/edit.ts";
import { isEqual } from "../../../syntax/equality.ts";
import { FindingLog } from "../../../syntax/finding.ts";
import { child, entriesOf, keyOf, mapNode, type Node, scalar } from "../../../syntax/node.ts";
import { checkConfig } from "./checks/config.ts";
import { JACKSON, jacksonLeniency } from "./jackson.ts";
import { nameInFolder } from "./queues.ts";
import { CONFIG } from "./schema.ts";
import { type Pipeline, paramMentions, stepsOf } from "./tree.ts";
import { usesOf } from "./uses.ts";

export async function read(file: string, context: Context): Promise<FileModel> {
  const parsed = await context.files.parse(file, JACKSON);
  const [root] = parsed.roots;
  const log = new FindingLog(parsed.source, parsed.findings);
  const config = root && conform(root, CONFIG, log, jacksonLeniency(log));
  if (!config) return { ...parsed, readable: false, findings: log.findings, components: [] };

  const pipelines = Array.from(entriesOf(child(config, "pipelines")), ([name, value]): Pipeline => {
    const steps = stepsOf(value);
    return { name, value, steps, calls: steps.flatMap(({ node }) => paramMentions(node, "pipeline")) };
  });
  checkConfig(config, pipelines, log);
  // The worker picks a file by its queue's name, so that name is a part of what each pipeline is.
  const name = scalar(nameInFolder(file, context));
  const own = pipelines.map((pipeline) =>
    componentOf({ ...pipeline, value: withEntry(pipeline.value, "file", name) }, log),
  );
  return {
    ...parsed,
    findings: log.findings,
    components: [...sections(config, log), ...(own.length > 0 ? own : [nameSection(name, log)])],
    uses: pipelines.flatMap((pipeline) => usesOf(pipeline, log)),
  };
}

function sections(config: Node, log: FindingLog): Component[] {
  const defaults = conform(mapNode([]), CONFIG, log);
  return sectionsOf(log.source, config, ["pipelines"]).map((section) => {
    const fallback = child(defaults, section.name);
    return { ...section, implicit: fallback !== undefined && isEqual(section.value, fallback) };
  });
}

/** Renaming a file without pipelines still hands its queue to `default.json`. */
function nameSection(value: Node, log: FindingLog): Component {
  return { type: "section", name: "file", location: log.location(undefined), value, implicit: true };
}

function componentOf({ name, value, calls }: Pipeline, log: FindingLog): Component {
  return {
    type: "pipeline",
    name,
    location: log.location(keyOf(value)),
    value,
    path: ["pipelines", name],
    provides: [name],
    needs: calls.map((call) => ({ name: call.name, location: log.location(call.where) })),
  };
}
