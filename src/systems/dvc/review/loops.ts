// `foreach` and `matrix`: the stages that one definition stands for.
import { LimitExceeded, MOST_STAGES } from "../../../syntax/limits.ts";
import {
  child,
  entriesOf,
  isScalar,
  itemsOf,
  keyOf,
  mapNode,
  type Node,
  type Scalar,
  scalar,
  typeName,
} from "../../../syntax/node.ts";
import { pythonText } from "../../../syntax/python/text.ts";
import { code } from "../../../util/words.ts";
import type { FileReading } from "./reading.ts";
import { interpolatedText, keyText } from "./scalars.ts";
import { splitTemplate } from "./template.ts";
import { asVariable } from "./variables.ts";

export interface Variant {
  name: string;
  bindings?: ReadonlyMap<string, Node>;
}

/** A value of a loop, and its part of a stage's name. */
type Choice = readonly [label: string, value: Node];
type Iteration = readonly [suffix: string, bindings: ReadonlyMap<string, Node>];

export class Loops {
  #count = 0;

  /** `resolve` interpolates a loop's values; it gives undefined when that fails. */
  constructor(
    private readonly reading: FileReading,
    private readonly resolve: (written: Node) => Node | undefined,
  ) {}

  variantsOf(name: string, definition: Node): Variant[] {
    const [foreach, matrix, ignored] = [
      child(definition, "foreach"),
      child(definition, "matrix"),
      child(definition, "do", "matrix"),
    ];
    if (ignored)
      this.reading.report(
        "warning",
        "dvc/loop-mistake",
        keyOf(ignored),
        "DVC ignores a `matrix` inside `do`. Make the `foreach` one more dimension of it.",
      );
    const iterations = foreach ? this.#foreach(foreach) : matrix && this.#matrix(matrix);
    if (!iterations) {
      this.#reserve(1, definition);
      if (name.includes("@"))
        this.reading.error(
          "dvc/stage-name",
          keyOf(definition),
          `DVC cannot load ${code(name)}, as it takes ${code("@")} for the mark of a generated stage. Rename it.`,
        );
      return [{ name }];
    }
    const variants = new Map<string, Variant>();
    for (const [suffix, bindings] of iterations) {
      const variant = { name: `${name}@${suffix}`, bindings };
      if (suffix === "" || suffix.includes("@")) {
        this.reading.error(
          "dvc/stage-name",
          foreach ?? matrix,
          `DVC cannot load ${code(variant.name)}: what follows the stage's name may not be empty or hold an ${code("@")}. Loop over a map with plain keys.`,
        );
      } else if (variants.has(suffix)) {
        this.reading.report(
          "warning",
          "dvc/loop-mistake",
          foreach ?? matrix,
          `Several values give the name ${code(variant.name)}, and only the last becomes a stage. Make them differ.`,
        );
      }
      variants.set(suffix, variant);
    }
    return [...variants.values()];
  }

  #foreach(written: Node): Iteration[] {
    const values = this.#values(written);
    if (!values) return [];
    if (isScalar(values)) {
      this.reading.error("dvc/loop", written, `\`foreach\` takes a list or a map, not ${typeName(values.type)}.`);
      return [];
    }
    this.#reserve(values.type === "map" ? values.entries.size : values.items.length, written);
    if (values.type === "map") {
      return Array.from(values.entries, ([key, item]) => {
        const suffix = keyText(key, item.keyType);
        return [
          suffix,
          new Map([
            ["item", asVariable(item).value],
            ["key", scalar(suffix)],
          ]),
        ];
      });
    }
    const byValue = values.items.every(isScalar);
    return values.items.map((item, index) => [
      byValue && isScalar(item) ? labelOf(item, written, index) : String(index),
      new Map([["item", asVariable(item).value]]),
    ]);
  }

  #matrix(matrix: Node): Iteration[] {
    const dimensions = Array.from(entriesOf(matrix), ([name, written]) => ({
      name,
      choices: this.#choices(name, written),
    }));
    const total = dimensions.reduce((product, { choices }) => (choices.length === 0 ? 0 : product * choices.length), 1);
    this.#reserve(total, matrix);
    return Array.from({ length: total }, (_, index) => {
      // The index, read as a number with one digit for each dimension, so that the last varies fastest.
      let weight = total;
      const picked = dimensions.map(({ name, choices }) => {
        weight /= choices.length;
        return { name, choice: choices[Math.floor(index / weight) % choices.length] as Choice };
      });
      const suffix = picked.map(({ choice }) => choice[0]).join("-");
      const item = mapNode(picked.map(({ name, choice }) => [name, choice[1]]));
      return [
        suffix,
        new Map<string, Node>([
          ["item", item],
          ["key", scalar(suffix)],
        ]),
      ];
    });
  }

  #choices(name: string, written: Node): Choice[] {
    const values = this.#values(written);
    if (!values) return [];
    if (values.type === "map") return Array.from(values.entries.keys(), (key) => [key, scalar(key)]);
    if (values.type === "list") {
      return values.items.map((item, index) => [
        isScalar(item) ? labelOf(item, written, index) : name + index,
        asVariable(item).value,
      ]);
    }
    if (isReference(written)) {
      this.reading.error(
        "dvc/loop",
        written,
        `The dimension ${code(name)} must be a list, not ${typeName(values.type)}. Put it in brackets.`,
      );
      return [];
    }
    this.reading.report(
      "warning",
      "dvc/loop-mistake",
      written,
      `The dimension ${code(name)} is text, so DVC makes a stage of each character. Put it in brackets.`,
    );
    return Array.from(values.text, (character) => [character, scalar(character)]);
  }

  #values(written: Node): Node | undefined {
    if (asVariable(written).unsupported === undefined) return this.resolve(written);
    return this.reading.error("dvc/loop", written, "This has a date, on which DVC fails. Write it as text in quotes.");
  }

  #reserve(stages: number, where: Node): void {
    this.#count += stages;
    if (this.#count <= MOST_STAGES) return;
    throw new LimitExceeded(
      "limit/stages",
      "The file generates more than 100,000 stages. Loop over fewer values.",
      keyOf(where),
    );
  }
}

/** DVC names a stage `true` for a Boolean written in the loop, but `True` for one that comes through `${…}`. */
function labelOf(item: Scalar, list: Node, index: number): string {
  return isReference(itemsOf(list)[index] ?? list) ? pythonText(item) : interpolatedText(item);
}

function isReference(node: Node): boolean {
  const [part, other] = isScalar(node) ? splitTemplate(node.text) : [];
  return typeof part === "object" && other === undefined;
}
