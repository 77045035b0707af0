import type { Component, FileModel } from "../../../model/component.ts";
import type { Context } from "../../../model/kind.ts";
import type { Files } from "../../../snapshot/files.ts";
import { type Finding, FindingLog, isError, type Where } from "../../../syntax/finding.ts";
import { itemsOf, mapNode, type Node } from "../../../syntax/node.ts";
import type { Parsed } from "../../../syntax/parse.ts";
import type { Source } from "../../../syntax/source.ts";
import { cached } from "../../../util/collections.ts";
import { code } from "../../../util/words.ts";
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
    readonly context: Context,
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
      const log = this.#logOf(parsed.source, parsed.findings);
      return parsed.readable ? onlyDocument(parsed, log) : undefined;
    });
  }

  /** The lock says nothing about which stages exist, and may be large. But DVC loads none while it has a conflict. */
  async checkLock(): Promise<void> {
    const lock = this.log.source.file.replace(/\.yaml$/, ".lock");
    if (!this.files.has(lock)) return;
    const { source } = await this.files.text(lock);
    const at = source.text.search(/^(<{7}|>{7}) /m);
    if (at < 0) return;
    this.consult(lock);
    this.#logOf(source).error(
      "dvc/lock-conflict",
      at,
      "DVC cannot load a lock with a merge conflict in it. Resolve the conflict.",
    );
  }

  #logOf(source: Source, findings?: readonly Finding[]): FindingLog {
    const log = new FindingLog(source, findings);
    this.#elsewhere.push(log.findings);
    return log;
  }

  /** A fault in a template shows in each stage that is made from it, so only the first at each place is kept. */
  report(severity: Finding["severity"], rule: string, where: Where, message: string): undefined {
    const place = `${rule} ${this.log.location(where).at}`;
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
  if (root && log.source.text.includes("!")) refuseTags(root, log);
  return root ?? mapNode([]);
}

function refuseTags(node: Node, log: FindingLog): void {
  if (/^!([^!]|!python)/.test(node.tag ?? "")) {
    log.error("syntax/invalid", node, `DVC cannot load the tag ${code(node.tag ?? "")}. Write a plain value.`);
  }
  for (const inner of node.type === "map" ? node.entries.values() : itemsOf(node)) refuseTags(inner, log);
}
