import type { Component, FileModel } from "../../../model/component.ts";
import type { Context } from "../../../model/kind.ts";
import type { Files } from "../../../snapshot/files.ts";
import { type Finding, FindingLog, isError, type Where } from "../../../syntax/finding.ts";
import type { Node } from "../../../syntax/node.ts";
import type { Parsed } from "../../../syntax/parse.ts";
import { cached } from "../../../util/collections.ts";
import { codeList } from "../../../util/words.ts";
import { configOf, type ProjectConfig } from "./config.ts";
import { onlyDocument, parseValues } from "./documents.ts";
import { SharedFaults } from "./shared-faults.ts";

/** Errors after which it is still clear what the file's stages are. */
const LEAVES_STAGES_KNOWN =
  /^(schema\/unknown-key|syntax\/(duplicate-key|encoding)|dvc\/(output|tracked-output|dependency|missing-param))$/;

/** The reading of one `dvc.yaml` or `.dvc` file: its findings, and the other files that it led to. */
export class FileReading {
  readonly files: Files;
  readonly compares: boolean;
  readonly log: FindingLog;
  readonly content: Node;
  readonly shared = new SharedFaults();
  /** The variables and parameters whose values will be there when DVC runs, but are not in git. */
  readonly unknowns = new Set<string>();
  readonly #inputs = new Set<string>();
  readonly #documents = new Map<string, Promise<Node | undefined>>();
  readonly #elsewhere: (readonly Finding[])[] = [];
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
      const parsed = await parseValues(this.files, path);
      const log = new FindingLog(parsed.source, parsed.findings);
      this.adopt(log.findings);
      return parsed.readable ? onlyDocument(parsed, log) : undefined;
    });
  }

  /** Takes on the findings in a file that this one led to. */
  adopt(findings: readonly Finding[]): void {
    this.#elsewhere.push(findings);
  }

  config(): Promise<ProjectConfig> {
    return configOf(this.files, this.projectRoot);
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
    this.shared.reportTo(this.log);
    const unknown = `git does not show the value of ${codeList([...this.unknowns], "and", 4)}`;
    const isFatal = (finding: Finding): boolean => isError(finding) && !LEAVES_STAGES_KNOWN.test(finding.rule);
    const readable = components !== undefined && this.parsed.readable && !this.log.findings.some(isFatal);
    const findings = [...this.log.findings, ...this.#elsewhere.flat()];
    return {
      source: this.parsed.source,
      roots: this.parsed.roots,
      readable,
      unchecked: !readable && findings.length === 0 ? `its stages depend on a loop, and ${unknown}` : undefined,
      findings,
      components: readable ? components : [],
      inputs: [...this.#inputs],
      skipped: this.unknowns.size > 0 ? [{ name: "dvc", reason: unknown }] : undefined,
    };
  }
}
