// A `dvc.yaml`, from its variables through its loops to its stages.

import type { Component, FileModel } from "../../../model/component.ts";
import { child, entriesOf, keyOf, mapNode, type Node, scalar, typeName } from "../../../syntax/node.ts";
import { cached, unique } from "../../../util/collections.ts";
import { folderOf } from "../../../util/paths.ts";
import { code } from "../../../util/words.ts";
import { configFileOf } from "./config.ts";
import { Interpolator } from "./interpolate.ts";
import { readLock } from "./lock.ts";
import { Loops, type Variant } from "./loops.ts";
import { readMetrics } from "./metrics.ts";
import { outputsOf } from "./outputs.ts";
import { resolvePath } from "./paths.ts";
import type { FileReading } from "./reading.ts";
import { conformPipeline } from "./shapes.ts";
import { type ResolvedStage, stageComponent } from "./stage.ts";
import { fileVariables, type Variables, withVars } from "./variables.ts";

/** They make no stages, but DVC interpolates them too. */
const LISTINGS = ["params", "metrics", "plots", "artifacts", "datasets"];

export async function readPipeline(reading: FileReading): Promise<FileModel> {
  const { file, text } = reading.log.source;
  const document = conformPipeline(reading.content, reading.log);
  const lock = await readLock(reading);
  const variables = await fileVariables(reading, folderOf(file), child(document, "vars"));
  if (!variables) return reading.model(undefined);
  const interpolates = text.includes("${") && reading.consult(configFileOf(reading.projectRoot));
  const interpolator = new Interpolator(
    reading,
    interpolates ? await reading.config() : { negates: false, repeats: false },
  );
  const resolveWhole = (node: Node): Node | undefined => {
    const { unknown } = interpolator.uses;
    const resolved = interpolator.attempt(node, { variables, allows: "anything" });
    return interpolator.uses.unknown === unknown ? resolved : undefined;
  };
  const listings = new Map(LISTINGS.map((name) => [name, resolveWhole(child(document, name) ?? scalar(null))]));
  const metrics = outputsOf(listings.get("metrics"), folderOf(file));

  const stages: (Component | undefined)[] = [];
  const loops = new Loops(reading, (written) => {
    const values = resolveWhole(written);
    if (!values) stages.push(undefined);
    return values;
  });
  for (const [name, definition] of entriesOf(child(document, "stages"))) {
    const template = new Template(reading, interpolator, variables, definition);
    reading.shared.stage = name;
    const { all } = interpolator.uses;
    const variants = loops.variantsOf(name, definition);
    const loopsOverVariable = interpolator.uses.all > all;
    for (const variant of variants) {
      reading.shared.stage = variant.name;
      const resolved = await template.resolve(variant, loopsOverVariable);
      stages.push(resolved && (await stageComponent(reading, resolved, lock)));
      for (const output of resolved ? outputsOf(child(resolved.fields, "metrics"), resolved.wdir) : [])
        metrics.push(output);
    }
  }
  if (!stages.every((stage) => stage !== undefined)) return reading.model(undefined);
  const paths = unique(metrics.filter(({ inside }) => inside).map(({ path }) => path));
  const results = reading.compares ? await readMetrics(reading, paths) : {};
  return { ...reading.model(stages), ...results };
}

/** One entry of `stages`, to be filled in for each of its variants. */
class Template {
  readonly #body: Node;
  readonly #variablesByWdir = new Map<string, Promise<Variables | undefined>>();

  constructor(
    private readonly reading: FileReading,
    private readonly interpolator: Interpolator,
    private readonly outer: Variables,
    private readonly definition: Node,
  ) {
    this.#body = child(definition, "do") ?? definition;
  }

  async resolve({ name, bindings }: Variant, loopsOverVariable: boolean): Promise<ResolvedStage | undefined> {
    const { all, unknown } = this.interpolator.uses;
    const written = child(this.#body, "wdir") ?? scalar(".");
    const folder = this.interpolator.attempt(written, { variables: this.outer, bindings, allows: "scalars" });
    if (!folder) return undefined;
    if (folder.type !== "string") {
      return this.reading.error(
        "schema/value",
        folder,
        `\`wdir\` must be text, but it comes to ${typeName(folder.type)}.`,
      );
    }
    const wdir = resolvePath(folderOf(this.reading.log.source.file), folder.text).path;
    const vars = child(this.#body, "vars");
    const variables = await cached(this.#variablesByWdir, wdir, () => withVars(this.reading, this.outer, wdir, vars));
    if (!variables) return undefined;
    const { values } = variables;
    const reserved = [...(bindings?.keys() ?? [])].find((key) => child(values, key) !== child(this.outer.values, key));
    if (reserved)
      return this.reading.error(
        "dvc/vars",
        vars,
        `The loop sets ${code(reserved)}, so ${code("vars")} may not. Rename it.`,
      );

    const secrets = new Map<string, Node>();
    const fields = [...entriesOf(this.#body)]
      .filter(([field]) => !["wdir", "vars", "matrix"].includes(field))
      .map(([field, value]) => {
        const use = field === "cmd" ? ({ allows: "flags", secrets } as const) : ({ allows: "scalars" } as const);
        return [field, this.interpolator.attempt(value, { variables, bindings, ...use })] as const;
      });
    if (fields.some(([, value]) => value === undefined)) return undefined;
    const resolved = mapNode(fields);
    const template = secrets.size > 0 ? child(this.#body, "cmd") : undefined;
    const { uses } = this.interpolator;
    return {
      name,
      at: keyOf(this.definition),
      wdir,
      fields: resolved,
      secrets,
      command: template
        ? this.interpolator.attempt(template, { variables, bindings, allows: "flags" })
        : child(resolved, "cmd"),
      variableFiles: loopsOverVariable || uses.all > all ? [...variables.imports.keys()] : [],
      incomplete: uses.unknown > unknown,
    };
  }
}
