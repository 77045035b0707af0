// The arguments of `Pipeline.register()`.
import { mapNode } from "../../../syntax/node.ts";
import { optional } from "../../../syntax/python/tree.ts";
import type { Location } from "../../../syntax/source.ts";
import { cached } from "../../../util/collections.ts";
import { code, didYouMean } from "../../../util/words.ts";
import { CodeReader, definitionOf } from "./code.ts";
import type { Findings } from "./findings.ts";
import { type Gap, gapOf } from "./gap.ts";
import type { Entry, Pipeline } from "./library.ts";
import { modelOf, nodeOf, type ParamsModel } from "./params-model.ts";
import type { Run } from "./python/run.ts";
import type { Code, Module } from "./python/scope.ts";
import { type Class, firstUnknown, is, itemsIn, settled, type Unknown, type Value } from "./python/values.ts";
import type { Override, Registration } from "./registration.ts";
import { opaqueSignature, type Signature, signatureOf } from "./signature.ts";

const KEYWORDS = ["func", "name", "params", "mutex", "variant", "dep_path_overrides", "out_path_overrides"];

export class EntryReader {
  readonly #signatures = new Map<Value, Signature>();
  readonly #models = new Map<Class, ParamsModel>();
  readonly #definitions = new Map<Value, Code>();
  readonly #code: CodeReader;

  constructor(
    private readonly script: Module,
    private readonly run: Run,
    private readonly findings: Findings,
  ) {
    this.#code = new CodeReader(run);
  }

  read(entry: Entry, name: string, doubt: Unknown | undefined): Registration {
    const { call, func, root, nameDoubt } = entry;
    const { location } = call.unknown;
    this.#checkKeywords(entry);
    const given = (keyword: string): Value => settled(call.keywords.get(keyword) ?? call.spread ?? null);
    const signature = cached(this.#signatures, func, () => signatureOf(func, location, this.run, this.findings));
    const [deps, outs] = ["dep_path_overrides", "out_path_overrides"].map((keyword) =>
      this.run.attempt(() => overridesIn(this.run.paidFor(given(keyword)), location)),
    );
    const params = this.run.attempt(() => this.#paramsIn(given("params")));
    const mutex = this.run.attempt(() => itemsIn(this.run.paidFor(given("mutex")))) ?? [given("mutex")];
    const unread = [
      ...[doubt, nameDoubt, root, firstUnknown(mutex)],
      ...[deps ? null : given("dep_path_overrides"), outs ? null : given("out_path_overrides")].map(causeIn(entry)),
      params ? null : causeIn(entry)(given("params")),
    ].filter((value) => is("unknown", value));
    const isComputed = unread.length > 0 || [...(deps?.values() ?? []), ...(outs?.values() ?? [])].some(isUnread);
    return {
      name,
      location: this.#inScript(entry),
      root: typeof root === "string" ? root : undefined,
      signature,
      code: this.#code.read(this.#rootsOf(entry, isComputed)),
      deps,
      outs,
      params,
      mutex: mutex.filter((group) => typeof group === "string"),
      gaps: unread.map(gapOf),
      isTentative: doubt !== undefined || nameDoubt !== undefined,
    };
  }

  /** Stands for whatever stages were not seen. Any change to the file's code modifies it. */
  remainder(gap: Gap, pipeline: Pipeline | undefined): Registration {
    const { source, statements } = this.script;
    const roots = statements
      .filter(({ type }) => !type.includes("import"))
      .map((node) => ({ node, module: this.script }));
    return {
      name: "*",
      location: gap.location.source === source ? gap.location : { source, at: 0 },
      root: typeof pipeline?.root === "string" ? pipeline.root : undefined,
      signature: opaqueSignature("*", gap),
      code: this.#code.read(roots),
      deps: undefined,
      outs: undefined,
      params: undefined,
      mutex: [],
      gaps: [],
      isTentative: true,
    };
  }

  #checkKeywords({ call: { keywords, positional, unknown }, doubt }: Entry): void {
    if (doubt) return;
    const refuse = (message: string): void => this.findings.error("pivot/invalid-override", unknown.location, message);
    if (positional.length > 1)
      refuse(`${code("register")} takes only the function by position. Name the other arguments.`);
    for (const keyword of keywords.keys()) {
      if (!KEYWORDS.includes(keyword))
        refuse(`${code("register")} has no argument ${code(keyword)}.${didYouMean(keyword, KEYWORDS)}`);
    }
  }

  #paramsIn(value: Value): Registration["params"] {
    const type = is("instance", value) ? value.of : value;
    if (!is("class", type)) return value === null ? { values: mapNode([]) } : undefined;
    const values = type === value ? mapNode([]) : nodeOf(value, this.run);
    return values?.type === "map"
      ? { values, model: cached(this.#models, type, () => modelOf(type, this.run)) }
      : undefined;
  }

  /** The function's code, and that of the registration too when it decides something that was not worked out. */
  #rootsOf({ func, trail }: Entry, isComputed: boolean): Code[] {
    if (!is("function", func)) return [...trail];
    const definition = cached(this.#definitions, func, () => definitionOf(func));
    const decorated = optional(definition.node, "definition");
    const isSelfContained = decorated ? decorated === func.node : definition.node === func.node && !func.wrapper;
    return isSelfContained && !isComputed ? [definition] : [definition, ...trail];
  }

  #inScript({ call: { unknown }, trail }: Entry): Location {
    const { source } = this.script;
    return unknown.location.source === source ? unknown.location : { source, at: trail[0]?.node.at };
  }
}

/** Blames an argument that was not understood on what is unknown in it, or else on the call. */
function causeIn({ call }: Entry): (argument: Value) => Unknown | null {
  return (argument) => {
    if (argument === null) return null;
    return firstUnknown(is("instance", argument) ? [...argument.fields.values()] : [argument]) ?? call.unknown;
  };
}

function overridesIn(value: Value, location: Location): Map<string, Override> | undefined {
  if (!is("dict", value)) return value === null ? new Map() : undefined;
  return new Map(
    Array.from(value.entries, ([name, item]) => {
      const options = is("dict", item) && !item.doubt ? item.entries : undefined;
      return [String(name), { location, path: options?.get("path") ?? item, cache: options?.get("cache") }];
    }),
  );
}

function isUnread({ path }: Override): boolean {
  return !(itemsIn(is("list", path) ? path : null) ?? [path]).every((item) => typeof item === "string");
}
