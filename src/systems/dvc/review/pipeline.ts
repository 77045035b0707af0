// A `dvc.yaml`, from its variables through its loops to its stages.

import type { Component } from "../../../model/component.ts";
import { child, entriesOf, keyOf, mapNode, type Node, scalar, typeName } from "../../../syntax/node.ts";
import { cached } from "../../../util/collections.ts";
import { folderOf } from "../../../util/paths.ts";
import { code } from "../../../util/words.ts";
import { flagStyleOf } from "./flags.ts";
import { Interpolator } from "./interpolate.ts";
import { Loops, type Variant } from "./loops.ts";
import { resolvePath } from "./paths.ts";
import type { FileReading } from "./reading.ts";
import { conformPipeline } from "./shapes.ts";
import { type ResolvedStage, stageComponent } from "./stage.ts";
import { fileVariables, type Variables, withVars } from "./variables.ts";

/** They make no stages, but DVC interpolates them too. */
const LISTINGS = ["params", "metrics", "plots", "artifacts", "datasets"];

/** The stages of the file. Undefined when some cannot be worked out. */
export async function readStages(reading: FileReading): Promise<Component[] | undefined> {
  const { file, text } = reading.log.source;
  const document = conformPipeline(reading.content, reading.log);
  await reading.checkLock();
  const variables = await fileVariables(reading, folderOf(file), child(document, "vars"));
  if (!variables) return undefined;
  const config = resolvePath(reading.projectRoot, ".dvc/config").path;
  const settings = text.includes("${") && reading.consult(config) ? (await reading.files.text(config)).source.text : "";
  const interpolator = new Interpolator(reading, flagStyleOf(settings));
  const resolveWhole = (node: Node): Node | undefined =>
    interpolator.attempt(node, { values: variables.values, allows: "anything" });
  for (const listing of LISTINGS) resolveWhole(child(document, listing) ?? scalar(null));

  const loops = new Loops(reading, resolveWhole);
  const stages: (Component | undefined)[] = [];
  for (const [name, definition] of entriesOf(child(document, "stages"))) {
    const template = new Template(reading, interpolator, variables, definition);
    for (const variant of loops.variantsOf(name, definition)) {
      const resolved = await template.resolve(variant);
      stages.push(resolved && (await stageComponent(reading, resolved)));
    }
  }
  return stages.every((stage) => stage !== undefined) ? stages : undefined;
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

  async resolve({ name, bindings }: Variant): Promise<ResolvedStage | undefined> {
    const written = child(this.#body, "wdir") ?? scalar(".");
    const folder = this.interpolator.attempt(written, { values: this.outer.values, bindings, allows: "scalars" });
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
        return [field, this.interpolator.attempt(value, { values, bindings, ...use })] as const;
      });
    if (fields.some(([, value]) => value === undefined)) return undefined;
    return { name, at: keyOf(this.definition), wdir, fields: mapNode(fields), secrets };
  }
}
