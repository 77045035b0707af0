import { part, type Syntax } from "../../../../syntax/python/tree.ts";
import { unique } from "../../../../util/collections.ts";
import { callAt } from "./calls.ts";
import { invoke, withTypeParameters } from "./functions.ts";
import type { Run } from "./run.ts";
import type { Scope } from "./scope.ts";
import { executeBlock } from "./statements.ts";
import { type Call, type Class, type Instance, is, type Value } from "./values.ts";

/** Bases and decorators whose constructor stores each argument in the field of its name. */
const RECORD = /^(dataclasses\.dataclass|typing\.NamedTuple|pydantic\.BaseModel|.*\.StageParams)$/;

export function defineClass(node: Syntax, outer: Scope, run: Run): Class {
  const around = withTypeParameters(node, outer);
  const bases = callAt(node, around, run).positional;
  const scope = around.inner(true);
  executeBlock(part(node, "body").children, scope, run);
  const lineage = unique([scope, ...bases.flatMap((base) => (is("class", base) ? base.lineage : []))]);
  run.spend(lineage.length);
  const foreign = unique(bases.flatMap((base) => (is("class", base) ? base.foreign : [base])));
  return { is: "class", name: part(node, "name").text, lineage, foreign };
}

export function descendsFrom({ foreign }: Class, ancestor: RegExp): boolean {
  return foreign.some((base) => is("external", base) && ancestor.test(base.name));
}

/** The annotated fields, inherited ones first. */
export function fieldsOf({ lineage }: Class): Map<string, Value> {
  return new Map(lineage.toReversed().flatMap(({ hints }) => [...hints]));
}

/** What the class's body, or an ancestor's, assigns to `name`. */
export function declared({ lineage }: Class, name: string): Value | undefined {
  return lineage.find(({ names }) => names.has(name))?.names.get(name);
}

/** Whether it has decorated methods, such as validators, which may change what its fields are given. */
export function hasHooks({ lineage }: Class): boolean {
  return lineage.some(({ names }) =>
    [...names].some(([name, value]) => name === "model_post_init" || (is("function", value) && value.doubt)),
  );
}

export function memberOf(owner: Class | Instance, name: string): Value | undefined {
  if (is("instance", owner) && owner.fields.has(name)) return owner.fields.get(name);
  if (is("class", owner) && name === "__name__") return owner.name;
  const member = declared(is("class", owner) ? owner : owner.of, name);
  if (is("function", member)) return member.doubt || is("class", owner) ? member : { ...member, self: owner };
  if (member === undefined || is("instance", owner) || !descendsFrom(owner, /^enum\./)) return member;
  if (descendsFrom(owner, /^enum\.(Str|Int)Enum$/)) return member;
  return { is: "instance", of: owner, fields: new Map(Object.entries({ name, value: member })) };
}

export function instantiate(of: Class, call: Call, run: Run): Value {
  if (descendsFrom(of, /^typing\.TypedDict$/)) return call.spread ?? { is: "dict", entries: new Map(call.keywords) };
  const instance: Instance = { is: "instance", of, fields: new Map(), doubt: call.spread };
  const initialise = memberOf(instance, "__init__");
  if (is("function", initialise)) invoke(initialise, call, run);
  else if (descendsFrom(of, RECORD)) {
    const names = [...fieldsOf(of).keys()];
    run.spend(names.length);
    for (const [index, value] of call.positional.entries()) instance.fields.set(names[index] ?? "", value);
    for (const [name, value] of call.keywords) instance.fields.set(name, value);
    const finish = memberOf(instance, "__post_init__");
    if (is("function", finish)) invoke(finish, { ...call, positional: [], keywords: new Map() }, run);
  } else if (of.foreign.length > 0) return call.unknown;
  return instance;
}
