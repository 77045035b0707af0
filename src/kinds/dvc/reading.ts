import type { Files } from "../../snapshot/files.ts";
import { type Finding, FindingLog, isError, type Where } from "../../syntax/finding.ts";
import { mapNode, type Node } from "../../syntax/node.ts";
import type { Parsed } from "../../syntax/parse.ts";
import { cached } from "../../util/collections.ts";
import type { Component, Context, FileModel } from "../kind.ts";
import { JSON_DIALECT, TOML, YAML } from "./scalars.ts";

/** Errors after which it is still clear what the file's stages are. */
const LEAVES_STAGES_KNOWN = /^(schema\/unknown-key|syntax\/(duplicate-key|encoding)|dvc\/(output|missing-param))$/;

/** The reading of one `dvc.yaml` or `.dvc` file: its findings, and the other files that it led to. */
export class FileReading {
  readonly files: Files;
  readonly compares: boolean;
  readonly log: FindingLog;
  readonly content: Node;
  readonly #inputs = new Set<string>();
  readonly #documents = new Map<string, Promise<Node | undefined>>();
  readonly #elsewhere: Finding[][] = [];
  readonly #reported = new Set<string>();

  constructor(
    context: Context,
    readonly projectRoot: string,
    private readonly parsed: Parsed,
  ) {
    this.files = context.files;
    this.compares = context.compares === true;
    this.log = new FindingLog(parsed.source, parsed.findings);
    this.content = onlyDocument(parsed, this.log);
  }

  /** Whether a file exists. Either way it is an input, as adding or deleting it changes the model. */
  consult(path: string): boolean {
    this.#inputs.add(path);
    return this.files.has(path);
  }

  /** The content of a file of parameters. Undefined, with a finding in that file, when it cannot be read. */
  document(path: string): Promise<Node | undefined> {
    return cached(this.#documents, path, async () => {
      const parsed = await parseParameters(this.files, path);
      const log = new FindingLog(parsed.source, parsed.findings);
      this.#elsewhere.push(log.findings);
      return parsed.readable ? onlyDocument(parsed, log) : undefined;
    });
  }

  /** A fault in a template shows in each stage that is made from it, so only the first at each place is kept. */
  report(severity: Finding["severity"], rule: string, where: Where, message: string): undefined {
    const place = `${rule} ${this.log.spot(where).at}`;
    if (!this.#reported.has(place)) this.log.add(severity, rule, where, message);
    this.#reported.add(place);
    return undefined;
  }

  error(rule: string, where: Where, message: string): undefined {
    return this.report("error", rule, where, message);
  }

  /** `components` is undefined when they could not be worked out. */
  model(components: readonly Component[] | undefined): FileModel {
    const isFatal = (finding: Finding): boolean => isError(finding) && !LEAVES_STAGES_KNOWN.test(finding.rule);
    const readable = components !== undefined && this.parsed.readable && !this.log.findings.some(isFatal);
    return {
      source: this.parsed.source,
      roots: this.parsed.roots,
      readable,
      findings: [...this.log.findings, ...this.#elsewhere.flat()],
      components: readable ? components : [],
      inputs: [...this.#inputs],
    };
  }
}

async function parseParameters(files: Files, path: string): Promise<Parsed> {
  if (/\.py$/i.test(path)) return (await import("./python.ts")).parsePython(await files.text(path));
  return files.parse(path, /\.json$/i.test(path) ? JSON_DIALECT : /\.toml$/i.test(path) ? TOML : YAML);
}

function onlyDocument({ roots: [root, second] }: Parsed, log: FindingLog): Node {
  if (second)
    log.error("syntax/invalid", second, "DVC reads one YAML document from a file. Merge this one into the first.");
  return root ?? mapNode([]);
}
