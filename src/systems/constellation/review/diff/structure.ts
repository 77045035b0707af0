import { isSecretName } from "../../../../secrets/names.ts";
import { listNode, mapNode, type Node, scalar } from "../../../../syntax/node.ts";
import { append } from "../../../../util/collections.ts";
import type { Checked, Outputs } from "../check/declarations.ts";
import { UNKNOWN } from "../check/type.ts";
import { typeText } from "../check/type-text.ts";
import type { Annotation, Declaration } from "../syntax/tree.ts";
import { Printer } from "./printer.ts";
import { type Code, nameSteps, piecesOf, type Step } from "./steps.ts";

type Entry = readonly [string, Node | undefined];

/** Several entries wait for the steps to have names. */
type Pending = (text: (code: Code) => Node) => Entry;

/**
 * What a pipeline does, as the diff compares and shows it. Comments, layout, the order of declarations and the names of
 * intermediate variables and of type aliases leave no trace in it.
 */
export function structureOf(declarations: readonly Declaration[], checked: Checked, typed: readonly Outputs[]): Node {
  const printer = new Printer(checked);
  const annotations = { in: new Map<string, Pending[]>(), out: new Map<string, Pending[]>() };
  for (const declaration of declarations) {
    if (declaration.kind === "assignment") printer.assign(declaration.name.text, declaration.value);
    if (declaration.kind !== "in" && declaration.kind !== "out") continue;
    const name = declaration.name.text;
    for (const each of declaration.annotations)
      append(annotations[declaration.kind], name, annotated(name, each, printer));
    if (declaration.kind === "in") printer.input(name);
  }
  const outputs = new Map([...checked.outputs.keys()].sort().map((name) => [name, printer.variable(name)]));
  printer.addUnused();

  const names = nameSteps(outputs, printer.steps);
  const text = (code: Code): Node =>
    scalar(
      piecesOf(code)
        .map((piece) => (typeof piece === "string" ? piece : `<${names.get(piece)}>`))
        .join(""),
    );
  const ports = (side: "in" | "out", typings: readonly Outputs[]): Node[] =>
    Array.from(typings[0]?.types.keys() ?? [], (name) =>
      mapNode([
        ["name", scalar(name)],
        ...typeEntries(name, typings),
        ["from", side === "out" ? text(outputs.get(name) ?? "") : undefined],
        ...(annotations[side].get(name) ?? []).map((entry) => entry(text)),
      ]),
    );
  const step = ([{ sort, code, options }, name]: [Step, string]): Node =>
    mapNode([
      ["name", scalar(name)],
      [sort, text(code)],
      ...options.map(([option, value]) => optionEntry(option, text(value))),
    ]);

  const imports = Array.from(checked.imports.opened, (namespace) => scalar(namespace));
  return mapNode([
    ["imports", imports.length > 0 ? listNode(imports, { unordered: true }) : undefined],
    ["inputs", namedList(ports("in", [{ types: checked.inputs }]))],
    ["steps", namedList(Array.from(names, step))],
    ["outputs", namedList(ports("out", typed))],
  ]);
}

/** `type`, or `type in staging` and so on where environments differ. */
function typeEntries(name: string, typings: readonly Outputs[]): Entry[] {
  const types = typings.map(({ types }) => types.get(name) ?? UNKNOWN);
  const nodes = types.map((type) => (type.vague ? undefined : scalar(typeText(type, ""))));
  if (types.every(({ key }) => key === types[0]?.key)) return [["type", nodes[0]]];
  return typings.flatMap(({ environments = [] }, index) =>
    environments.map((environment): Entry => [`type in ${environment}`, nodes[index]]),
  );
}

/** Lists, because in a map the type of an input named `token` would be masked as a secret. */
function namedList(items: Node[]): Node {
  return listNode(items, { key: "name", unordered: true });
}

function optionEntry(option: string, value: Node): Entry {
  const plain = value.type === "string" && /^(-?\d{1,10}|true)$/.test(value.text);
  return [option, plain ? scalar(JSON.parse(value.text)) : value];
}

function annotated(name: string, annotation: Annotation, printer: Printer): Pending {
  if (annotation.kind === "example") {
    const code = printer.inline(annotation.value);
    return (text) => [isSecretName(name) ? "example secret" : "example", text(code)];
  }
  const properties = annotation.properties.map((field) => [field.name.text, printer.inline(field.value)] as const);
  return (text) => [
    `${annotation.kind} ${annotation.connector}`,
    mapNode(properties.map(([key, code]) => [key, text(code)])),
  ];
}
