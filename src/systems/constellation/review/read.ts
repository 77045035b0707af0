import type { FileModel } from "../../../model/component.ts";
import type { Context } from "../../../model/kind.ts";
import { FindingLog } from "../../../syntax/finding.ts";
import { checkSavedAs } from "../../../syntax/parse.ts";
import { relativeTo } from "../../../util/paths.ts";
import { checkDeclarations } from "./check/declarations.ts";
import type { Pipeline } from "./diff/assess.ts";
import { structureOf } from "./diff/structure.ts";
import { aliasOf, type Settings } from "./names.ts";
import { parseDeclarations } from "./syntax/parse.ts";
import { outputsUnder } from "./typing.ts";

export async function read(file: string, context: Context<Settings>): Promise<FileModel<Pipeline>> {
  const { source, problem } = await context.files.text(file);
  if (problem) return { source, readable: false, findings: [problem], components: [] };
  const log = new FindingLog(source);
  checkSavedAs(log, { refusesBom: true, refusesUtf16: true });
  const declarations = parseDeclarations(log);
  const checked = checkDeclarations(declarations, log);
  const model = { source, findings: log.findings };
  if (declarations.some(({ kind }) => kind === "damaged")) return { ...model, readable: false, components: [] };

  const typed = context.compares ? outputsUnder(await context.registries(), source, declarations) : [];
  const outputs = typed.length > 0 ? typed : [{ types: checked.outputs }];
  const alias = aliasOf(file, context);
  const pipeline = {
    type: "pipeline",
    // With its extension, so that going from names to `hash-only` shows as the loss of each name.
    name: alias ?? relativeTo(context.root, file),
    location: log.location(0),
    value: structureOf(declarations, checked, outputs),
    detail: { alias, inputs: checked.inputs, outputs, declarations },
  };
  return { ...model, readable: true, components: [pipeline] };
}
