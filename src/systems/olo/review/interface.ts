import { child, itemsOf, type Node } from "../../../syntax/node.ts";
import { wordAt } from "./node-types.ts";
import { byName } from "./tree.ts";

/** What a pipeline's callers see of it. Each map holds declarations by name. */
export interface Interface {
  /** A run fails on any input that is not `received`. */
  strict: boolean;
  inputs: ReadonlyMap<string, Node>;
  /** The `IN` variables. They, not the contract, decide which inputs reach the tree. */
  received: ReadonlyMap<string, Node>;
  outputs: ReadonlyMap<string, Node>;
  /** The variable that a run returns. */
  result: string | undefined;
}

export function interfaceOf(pipeline: Node): Interface {
  const variables = [...byName(child(pipeline, "variableRegistry"))];
  return {
    strict: wordAt(pipeline, "inputContract", "strict") === "true",
    inputs: byName(child(pipeline, "inputContract", "parameters")),
    received: new Map(variables.filter(([, variable]) => wordAt(variable, "scope") === "IN")),
    outputs: byName(child(pipeline, "outputContract", "parameters")),
    result: wordAt(itemsOf(child(pipeline, "resultMapping"))[0], "variable"),
  };
}

export function isRequired(parameter: Node | undefined): boolean {
  return wordAt(parameter, "required") === "true";
}

export function typeOfEntry(declaration: Node | undefined): string | undefined {
  return wordAt(declaration, "type")?.toUpperCase();
}

type Names = ReadonlySet<string> | ReadonlyMap<string, unknown>;

export function missingFrom(names: Names, wanted: Names): string[] {
  return [...wanted.keys()].filter((name) => !names.has(name));
}
