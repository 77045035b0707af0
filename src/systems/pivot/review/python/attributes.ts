import { code, didYouMean } from "../../../../util/words.ts";
import { memberOf } from "./classes.ts";
import { submoduleOf } from "./imports.ts";
import { DICT_METHODS, LIST_METHODS, STRING_METHODS } from "./methods.ts";
import { pathAttribute } from "./paths.ts";
import type { Run } from "./run.ts";
import type { Module } from "./scope.ts";
import { type Call, is, native, type Unknown, type Value } from "./values.ts";

export function external(name: string): Value {
  const usual = name.replace(/^typing_extensions\b/, "typing");
  return usual === "typing.TYPE_CHECKING" ? false : { is: "external", name: usual };
}

/** `owner.name`, or else `unknown`. */
export function attributeOf(owner: Value, name: string, unknown: Unknown, run: Run): Value {
  const found = is("module", owner) ? exported(owner.module, name, unknown, run) : builtIn(owner, name, run);
  return found === undefined ? unknown : found;
}

function builtIn(owner: Value, name: string, run: Run): Value | undefined {
  if (typeof owner === "string") return bound(STRING_METHODS.get(name), owner, run);
  if (typeof owner !== "object" || owner === null) return undefined;
  switch (owner.is) {
    case "unknown":
      return { ...owner, sketch: undefined };
    case "external":
      return external(`${owner.name}.${name}`);
    case "list":
      return bound(LIST_METHODS.get(name), owner, run);
    case "dict":
      return bound(DICT_METHODS.get(name), owner, run);
    case "path":
      return pathAttribute(owner.text, name);
    case "host":
      return owner.attribute(name);
    case "function":
      return name === "__name__" ? owner.name : undefined;
    case "class":
    case "instance":
      return memberOf(owner, name);
    default:
      return undefined;
  }
}

function bound<Self>(
  method: ((self: Self, call: Call, run: Run) => Value | undefined) | undefined,
  self: Self,
  run: Run,
): Value | undefined {
  return method && native((call) => method(self, call, run));
}

function exported(module: Module, name: string, unknown: Unknown, run: Run): Value | undefined {
  const { names } = module.scope;
  if (names.has(name)) return names.get(name);
  const submodule = submoduleOf(module, name, run);
  if (submodule) return { is: "module", module: submodule };
  if (module.isOpen || name.startsWith("__") || run.trail.some((step) => step.module === module)) return undefined;
  if (!run.isStrict) return undefined;
  run.spend(names.size);
  const failure = `${code(module.source.file)} does not define ${code(name)}.${didYouMean(name, names.keys())}`;
  return { ...unknown, failure };
}
