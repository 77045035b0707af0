// `pipeline.py`.
import { posix } from "node:path";
import type { FileModel } from "../../../model/component.ts";
import type { Context } from "../../../model/kind.ts";
import type { Source } from "../../../syntax/source.ts";
import { folderOf } from "../../../util/paths.ts";
import { code } from "../../../util/words.ts";
import { EntryReader } from "./entries.ts";
import { Findings } from "./findings.ts";
import { type Gap, gapOf } from "./gap.ts";
import { type Entry, Pipeline, Pivot } from "./library.ts";
import { modelOfPipeline } from "./model.ts";
import { checkPipelineName, checkStageName, reportDuplicate } from "./names.ts";
import { IMPORTS_PIVOT, importFoldersOf, projectOf, type Settings } from "./project.ts";
import { importDotted, importOf, load } from "./python/imports.ts";
import { evaluateProgram } from "./python/program.ts";
import type { Run } from "./python/run.ts";
import type { Module } from "./python/scope.ts";
import { is } from "./python/values.ts";
import type { Registration } from "./registration.ts";
import { signatureOf } from "./signature.ts";

/** A file that does not import Pivot can still get its pipeline from one that does. */
const BINDS_PIPELINE = /^[ \t]*pipeline[ \t]*[:=]|\bimport pipeline\b|\bas pipeline\b|\bimport \*/m;
const IMPORTED = /^(?:from|import) +([\w.]+)(?: +import +(\w+))?/gm;

export async function readScript(file: string, context: Context<Settings>): Promise<FileModel> {
  const { files } = context;
  const { source, problem } = await files.text(file);
  if (problem && source.text === "") return { source, readable: false, findings: [problem], components: [] };
  if (!IMPORTS_PIVOT.test(source.text) && !BINDS_PIPELINE.test(source.text)) return unrelated(source);
  const project = projectOf(file, context);
  const { result, ...program } = await evaluateProgram(
    files,
    importFoldersOf(file, context),
    () => new Pivot(project.root),
    (run, pivot) => new ScriptReader(file, run, pivot, context).read(),
  );
  const hasLocks = folderOf(file) !== project.root && files.under(posix.join(folderOf(file), ".pivot")).length > 0;
  if (!hasLocks && !program.scripts.some((script) => IMPORTS_PIVOT.test(script.source.text)))
    return unrelated(source, program.inputs);
  return modelOfPipeline({ source, project, program, ...result }, context);
}

function unrelated(source: Source, inputs: string[] = []): FileModel {
  return { source, readable: true, findings: [], components: [], inputs };
}

class ScriptReader {
  readonly #findings = new Findings();
  readonly #module: Module;
  readonly #entries: EntryReader;

  constructor(
    private readonly file: string,
    private readonly run: Run,
    private readonly pivot: Pivot,
    private readonly context: Context,
  ) {
    this.#module = run.importer.open(file);
    this.#entries = new EntryReader(this.#module, run, this.#findings);
  }

  read(): { registrations: Registration[]; findings: Findings } {
    const isFinished = this.run.attempt(() => load(this.file, this.run)) !== undefined;
    if (this.#module.statements.length === 0) this.run.attempt(() => this.#followImports());
    const variable = this.#module.scope.names.get("pipeline");
    const pipeline = variable instanceof Pipeline ? variable : undefined;
    const strays = this.pivot.strays
      .filter((entry) => entry.doubt?.failure || this.#isStage(entry))
      .map((entry) => ({ entry, name: entry.name, doubt: entry.doubt }));
    const registrations = this.#registrationsOf([...(pipeline ? this.#ownEntries(pipeline) : []), ...strays]);
    const start = { source: this.#module.source, at: 0 };
    const gap = isFinished
      ? this.#checkVariable()
      : { location: start, cause: "its code takes too many steps to follow" };
    if (gap) registrations.push(this.#entries.remainder(gap, pipeline));
    return { registrations, findings: this.#findings };
  }

  /** When the file does not parse, what it imports still shows whether it is Pivot's. */
  #followImports(): void {
    const { source } = this.#module;
    for (const [, ...names] of source.text.matchAll(IMPORTED)) {
      const text = names.filter(Boolean).join(".");
      importDotted(importOf(text), this.file, { is: "unknown", text, location: { source, at: 0 } }, this.run);
    }
  }

  /** Other libraries have a `register` too. */
  #isStage({ func, call }: Entry): boolean {
    const { deps, outs } = signatureOf(func, call.unknown.location, this.run, new Findings());
    return deps.size + outs.size > 0;
  }

  /** Returns why there may be stages that were not seen. */
  #checkVariable(): Gap | undefined {
    const { source, scope, isOpen } = this.#module;
    const variable = scope.names.get("pipeline");
    if (variable instanceof Pipeline) {
      if (typeof variable.name === "string") checkPipelineName(variable.name, variable.location, this.#findings);
      return variable.doubt && gapOf(variable.doubt);
    }
    if (is("unknown", variable)) return gapOf(variable);
    const location = { source, at: 0 };
    if (is("external", variable) && !variable.name.startsWith("pivot.")) {
      return { location, cause: `${code(variable.name)} is not in the repository` };
    }
    for (const [name, value] of scope.names) {
      if (!(value instanceof Pipeline)) continue;
      const message = `Pivot takes the variable ${code("pipeline")}, but the ${code("Pipeline")} is in ${code(name)}. Rename it.`;
      this.#findings.error(
        "pivot/pipeline-variable",
        value.location.source === source ? value.location : location,
        message,
      );
      return undefined;
    }
    if (variable !== undefined && variable !== null && this.pivot.isInUse()) {
      const message = `The variable ${code("pipeline")} is not a ${code("Pipeline")}. Assign the pipeline to it last.`;
      this.#findings.error("pivot/pipeline-variable", location, message);
    }
    return isOpen && this.pivot.isInUse() ? { location, cause: "it sets its variables while it runs" } : undefined;
  }

  /** Stages that are included from another `pipeline.py` belong to that file. */
  #ownEntries(pipeline: Pipeline): Pipeline["entries"] {
    const foreign = new Set<Entry>();
    for (const [path, module] of this.run.importer.modules) {
      const other = module.scope.names.get("pipeline");
      if (path === this.file || !(other instanceof Pipeline) || !this.context.paths.includes(path)) continue;
      for (const { entry } of other.entries) {
        if (other !== pipeline || entry.trail.some((step) => step.module === module)) foreign.add(entry);
      }
    }
    return pipeline.entries.filter(({ entry }) => !foreign.has(entry));
  }

  #registrationsOf(entries: Pipeline["entries"]): Registration[] {
    const certain = new Set<string>();
    // A loop over something unknown is followed twice; the second pass knows what may differ between passes.
    const found = new Map<string, Registration>();
    for (const { entry, name, doubt } of entries) {
      const registration = this.#entries.read(entry, name, doubt);
      const { location } = entry.call.unknown;
      if (!entry.nameDoubt) checkStageName(entry.name, location, this.#findings);
      if (registration.isTentative) found.set(`${name}\0${location.source.file}:${location.at}`, registration);
      else if (certain.size < certain.add(name).size) found.set(name, registration);
      else reportDuplicate(name, location, this.#findings);
    }
    return [...found.values()];
  }
}
