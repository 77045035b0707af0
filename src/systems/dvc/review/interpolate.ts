import { holdsSecrets, isSecretName } from "../../../secrets/names.ts";
import { MOST_NODES, tooManyNodes } from "../../../syntax/limits.ts";
import { entriesOf, isScalar, type Node, type Scalar, scalar, typeName } from "../../../syntax/node.ts";
import { compactText } from "../../../syntax/print.ts";
import { cached } from "../../../util/collections.ts";
import { code, codeList, didYouMean } from "../../../util/words.ts";
import { type FlagStyle, flagsOf } from "./flags.ts";
import type { FileReading } from "./reading.ts";
import { interpolatedText } from "./scalars.ts";
import { type Expression, splitTemplate } from "./template.ts";
import type { Variables } from "./variables.ts";

export interface Scope {
  variables: Variables;
  /** `item` and `key`, which hide variables of the same names. */
  bindings?: ReadonlyMap<string, Node>;
  /** What an expression may stand for besides a scalar: nothing, a map as flags, or anything. */
  allows: "scalars" | "flags" | "anything";
  /** Where given, an expression that names a secret stays as written, and its value is put here instead. */
  secrets?: Map<string, Node>;
}

/** A long string counts as several values, so that a loop cannot multiply it without bound. */
const CHARACTERS_PER_VALUE = 128;

/** Replaces the `${…}` in the values of one file, and reports those that fail. */
export class Interpolator {
  readonly #templates = new Map<string, (string | Expression)[]>();
  /** How many expressions so far named a variable, and how many of those have a value that git does not show. */
  readonly uses = { all: 0, unknown: 0 };
  #failures = 0;
  #size = 0;

  constructor(
    private readonly reading: FileReading,
    private readonly style: FlagStyle,
  ) {}

  /** Undefined when an expression in it fails. */
  attempt(node: Node, scope: Scope): Node | undefined {
    const failures = this.#failures;
    const resolved = this.#resolve(node, scope);
    return this.#failures === failures ? resolved : undefined;
  }

  #resolve(node: Node, scope: Scope): Node {
    if (node.type === "list") return { ...node, items: node.items.map((item) => this.#resolve(item, scope)) };
    if (node.type !== "map") return this.#scalar(node, scope);
    const entries = new Map<string, Node>();
    for (const [key, value] of node.entries) {
      const name = this.#scalar(scalar(key, value.keyAt), scope);
      entries.set(isScalar(name) ? interpolatedText(name) : key, this.#resolve(value, scope));
    }
    return { ...node, entries };
  }

  #scalar(node: Scalar, scope: Scope): Node {
    this.#count(1, node.text, node.at);
    if (!node.text.includes("${")) return node;
    const parts = cached(this.#templates, node.text, () => splitTemplate(node.text));
    const values = parts.map((part) => (typeof part === "string" ? scalar(part) : this.#valueOf(part, scope, node.at)));
    const position = { at: node.at, keyAt: node.keyAt, keyType: node.keyType };
    // An expression on its own keeps the type of its value.
    if (parts.length === 1 && typeof parts[0] !== "string") return { ...(values[0] as Node), ...position };
    const texts = values.map((value) => (isScalar(value) ? interpolatedText(value) : compactText(value)));
    return { ...scalar(texts.join("").replaceAll("\\${", "${")), ...position };
  }

  #valueOf(expression: Expression, scope: Scope, at: number | undefined): Node {
    const found = this.#usable(lookUp(expression, scope), scope);
    const isBound = scope.bindings?.has(expression.steps?.[0] ?? "");
    if (!isBound) this.uses.all++;
    if ("explain" in found) {
      if (found.missing && scope.variables.isOpen && !isBound) {
        this.uses.unknown++;
        this.reading.unknowns.add(expression.steps?.join(".") ?? "");
      } else this.#fail(expression, found, scope, at);
      return scalar(expression.text);
    }
    this.#count(0, isScalar(found) ? found.text : compactText(found), at);
    const { steps = [] } = expression;
    if (!scope.secrets || found.type !== "string" || !(isSecretName(steps.at(-1) ?? "") || steps.some(holdsSecrets)))
      return found;
    scope.secrets.set(steps.join("."), found);
    return scalar(expression.text);
  }

  #fail({ text }: Expression, { missing, explain }: Problem, { variables }: Scope, at: number | undefined): void {
    this.#failures++;
    // Whatever is undefined may have stood in a `params.yaml` that is gone.
    const file = missing?.length === 1 ? variables.absent : undefined;
    this.reading.shared.add(at, {
      rule: "dvc/interpolation",
      cause: file ?? missing?.join(".") ?? text,
      subject: text,
      message: (texts) => {
        if (texts.length === 1) return `${code(text)} ${explain()}`;
        const advice = file
          ? `There is no ${code(file)}. Add it, or define them under \`vars\`.`
          : `The first ${explain()}`;
        return `${codeList(texts, "and", 4)} are not defined. ${advice}`;
      },
    });
  }

  #usable(found: Node | Problem, { allows }: Scope): Node | Problem {
    if ("explain" in found || isScalar(found) || allows === "anything") return found;
    if (found.type === "list" || allows === "scalars") {
      const advice = "Refer to one value in it, or loop over it with `foreach`.";
      return { explain: () => `is ${typeName(found.type)}, which DVC cannot put here. ${advice}` };
    }
    const flags = flagsOf(found, this.style);
    return flags === undefined
      ? { explain: () => "has a list of lists or of maps, which DVC cannot turn into flags. Flatten it." }
      : scalar(flags);
  }

  #count(values: number, text: string, at: number | undefined): void {
    this.#size += values + text.length / CHARACTERS_PER_VALUE;
    if (this.#size > MOST_NODES) throw tooManyNodes(at);
  }
}

interface Problem {
  /** The steps up to the first that is not defined. */
  missing?: readonly string[];
  /** Completes a sentence about the expression. */
  explain(): string;
}

function lookUp({ steps }: Expression, { variables: { values }, bindings }: Scope): Node | Problem {
  if (!steps)
    return { explain: () => "is not a valid expression. Write names with dots between them, and indexes in brackets." };
  let node: Node = values;
  for (const [depth, step] of steps.entries()) {
    const parent: Node = node;
    const next: Node | undefined = (depth === 0 ? bindings?.get(step) : undefined) ?? stepInto(parent, step);
    if (next) node = next;
    else if (depth > 0) {
      const explain = () =>
        `is not defined: ${code(steps.slice(0, depth).join("."))} has no ${code(step)}.${didYouMean(step, entriesOf(parent).keys())}`;
      return { missing: steps.slice(0, depth + 1), explain };
    } else {
      const usual = " Define it in `params.yaml` or under `vars`, or write `\\${` to leave it to the shell.";
      const explain = () =>
        `is not defined.${didYouMean(step, [...(bindings?.keys() ?? []), ...values.entries.keys()]) || usual}`;
      return { missing: [step], explain };
    }
  }
  return node;
}

function stepInto(node: Node, step: string): Node | undefined {
  if (node.type === "list") return /^[-+]?\d+$/.test(step) ? node.items.at(Number(step)) : undefined;
  return entriesOf(node).get(step);
}
