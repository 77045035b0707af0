import type { FindingLog } from "../../../syntax/finding.ts";
import { child, entriesOf, itemsOf, keyOf, type Node, textOf } from "../../../syntax/node.ts";
import type { Definition } from "./definition.ts";
import { readQuery, readStatement, type Statement } from "./sql/statements.ts";
import { type Name, splitAt, tokenize } from "./sql/terms.ts";
import { COMPONENT_TYPES, type ComponentType } from "./toml/shapes.ts";
import { type Phrase, phraseOf, STAND_IN } from "./toml/values.ts";
import { type ExpandedSource, isUnknown } from "./toml/variables.ts";

/** A `[[source]]`, `[[lookup]]`, `[[pipeline]]` or `[[sink]]`. */
export interface Entry {
  type: ComponentType;
  node: Node;
  definition: Definition;
  /** The server runs whatever follows a `;` in a pipeline's SQL. */
  further: readonly Definition[];
}

/** Everything that a file makes the server create. */
export class Catalog {
  readonly entries: readonly Entry[];
  /** What the top-level `sql` creates. */
  readonly script: readonly Definition[];
  /** In the order in which the server creates them at boot. */
  readonly definitions: readonly Definition[];
  /** False when a variable or a syntax error may hide further names. */
  complete: boolean;

  constructor(
    config: Node,
    private readonly source: ExpandedSource,
    private readonly log: FindingLog,
  ) {
    this.complete = source.wholeLines.length === 0;
    this.entries = COMPONENT_TYPES.flatMap((type) =>
      itemsOf(child(config, type)).flatMap((node) => this.#entry(type, node) ?? []),
    );
    const script = child(config, "sql");
    const statements = script ? this.#statementsOf(script) : [];
    if (!statements) this.complete = false;
    this.script = this.#createdBy(statements ?? []);
    this.definitions = [...this.entries.flatMap(({ definition, further }) => [definition, ...further]), ...this.script];
    if (this.definitions.some(({ sort, name }) => sort !== "sink" && isUnknown(name.text))) this.complete = false;
  }

  #entry(type: ComponentType, node: Node): Entry | undefined {
    const written = phraseOf(child(node, "name"));
    if (!written) return undefined;
    const name = unquoted(written);
    if (type !== "pipeline")
      return { type, node, definition: { sort: type, name, scripted: false, ...connectedOf(node) }, further: [] };
    const sql = child(node, "sql");
    const statements = sql && this.#statementsOf(sql);
    const query = statements ? readQuery(statements[0] ?? { sql: "", terms: [] }) : { reads: [] };
    const further = this.#createdBy(statements?.slice(1) ?? []);
    return { type, node, definition: { sort: "stream", name, scripted: false, ...query }, further };
  }

  #createdBy(statements: readonly Statement[]): Definition[] {
    if (statements.some(({ terms }) => isUnknown(terms[0]?.text ?? ""))) this.complete = false;
    return statements.flatMap((statement) => readStatement(statement, this.log) ?? []);
  }

  /** Undefined when the SQL cannot be tokenized. */
  #statementsOf({ at = 0 }: Node): Statement[] | undefined {
    const content = this.source.stringAt(at);
    const { terms, fault } = tokenize(content);
    if (fault) this.log.error("laminardb/sql-syntax", fault.at, fault.text);
    return fault ? undefined : splitAt(terms, ";").map((own) => ({ sql: content.text, terms: own }));
  }
}

function connectedOf(node: Node): Omit<Definition, "sort" | "name" | "scripted"> {
  const unlessVariable = <Value>(key: string, value: Value): Value | undefined =>
    child(node, key)?.tag === STAND_IN ? undefined : value;
  const columns = itemsOf(child(node, "schema")).flatMap((column) => {
    const [name, type] = [phraseOf(child(column, "name")), phraseOf(child(column, "type"))];
    return name && type ? [{ name: unquoted(name), type }] : [];
  });
  const [input, watermark] = [phraseOf(child(node, "pipeline")), phraseOf(child(node, "watermark", "column"))];
  return {
    connector: phraseOf(child(node, "connector")),
    options: unlessVariable("properties", optionsOf(node)),
    columns: unlessVariable("schema", columns),
    primaryKey: unlessVariable(
      "primary_key",
      itemsOf(child(node, "primary_key"))
        .flatMap((key) => phraseOf(key) ?? [])
        .map(unquoted),
    ),
    watermark: watermark && unquoted(watermark),
    reads: input ? [{ ...unquoted(input), scanned: true }] : [],
  };
}

/** The options of the statement that the server writes. A property overrides a field of the same name. */
function optionsOf(node: Node): Map<string, Phrase> {
  const fields = ["format", "strategy"].flatMap((key) => {
    const value = child(node, key);
    return value ? [[key, value] as const] : [];
  });
  // A table among the properties has a rule of its own.
  const pairs = [...fields, ...entriesOf(child(node, "properties"))].filter(([, value]) => value.type !== "map");
  return new Map(
    pairs.map(([key, value]) => [key, { text: optionText(value), at: keyOf(value) ?? node.at, valueAt: value.at }]),
  );
}

function optionText(value: Node): string {
  return value.type === "list" ? value.items.map(optionText).join(",") : (textOf(value) ?? "");
}

/** The server pastes a name into SQL as it is, so one may carry its own quotes. */
function unquoted({ text, at }: Phrase): Name {
  return { text: text.replace(/^(["`])(.*)\1$/, "$2"), written: text, at };
}
