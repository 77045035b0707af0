import type { Files } from "../../../../snapshot/files.ts";
import { findingAt } from "../../../../syntax/finding.ts";
import type { Parse } from "../../../../syntax/python/parser.ts";
import { Importer, type Script } from "./importer.ts";
import { type Library, Run } from "./run.ts";

/** Each round finds the imports one level deeper. */
const MOST_ROUNDS = 40;
/** The standard modules that the evaluator knows. A file of the same name in a package does not replace them. */
const STANDARD = "typing|typing_extensions|pathlib|os|sys|itertools|functools|dataclasses|enum|json|logging|pydantic";

export interface Program {
  /** The Python files that were read. */
  scripts: Script[];
  /** Those, and the ones that were looked for in vain. */
  inputs: string[];
}

/**
 * Gives `work` a run over the repository's Python code. Evaluation does no I/O, so `work` is repeated with the files
 * that it asked for until it wants no more.
 */
export async function evaluateProgram<Watched extends Library, Result>(
  files: Files,
  folders: readonly string[],
  newLibrary: () => Watched,
  work: (run: Run, library: Watched) => Result,
): Promise<Program & { result: Result }> {
  let parse: Parse | undefined;
  const scripts = new Map<string, Script>();
  for (let round = 1; ; round++) {
    const library = newLibrary();
    const importer = new Importer(files, scripts, folders, new RegExp(`^(${STANDARD}|${library.name})$`));
    const result = work(new Run(importer, library, parse), library);
    if (importer.wanted.size === 0 || round === MOST_ROUNDS) {
      return { result, scripts: [...scripts.values()], inputs: [...scripts.keys(), ...importer.sought] };
    }
    parse ??= await (await import("../../../../syntax/python/parser.ts")).loadParser();
    for (const file of importer.wanted) scripts.set(file, await readScript(files, file, parse));
  }
}

async function readScript(files: Files, file: string, parse: Parse): Promise<Script> {
  const { source, problem } = await files.text(file);
  // Python reads a legacy encoding that the file declares, and names and paths are seldom outside ASCII.
  const isDeclared = problem?.rule === "syntax/encoding" && /^(.*\r?\n)?#.*coding[:=]/.test(source.text.slice(0, 500));
  if (problem && !isDeclared) return { source, statements: [], problem };
  if (source.saved.encoding !== "utf-8") {
    const message = "The file's encoding is UTF-16, which Python cannot read. Save it as UTF-8.";
    return { source, statements: [], problem: findingAt({ source, at: 0 }, "error", "syntax/encoding", message) };
  }
  const { root, fault } = parse(source.text);
  if (root) return { source, statements: root.children };
  return {
    source,
    statements: [],
    problem: findingAt({ source, at: fault.at }, "error", fault.rule ?? "syntax/invalid", fault.message),
  };
}
