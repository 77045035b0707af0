// What a stage function's annotations declare.
import type { Location } from "../../../syntax/source.ts";
import { code, codeList } from "../../../util/words.ts";
import type { Findings } from "./findings.ts";
import { type Gap, gapOf } from "./gap.ts";
import { Marker } from "./library.ts";
import { modelOf, type ParamsModel } from "./params-model.ts";
import { descendsFrom, fieldsOf } from "./python/classes.ts";
import { resolveHint } from "./python/functions.ts";
import { locationOf, type Run, unknownAt } from "./python/run.ts";
import { type Class, type Func, firstUnknown, is, type Value } from "./python/values.ts";

/** The name of the output of a function that returns just one. */
export const SINGLE = "_single";

export interface Signature {
  name: string;
  deps: Map<string, Marker>;
  outs: Map<string, Marker>;
  params?: ParamsModel;
  /** Why there may be more deps, or a params class. */
  inputGap?: Gap;
  /** Why there may be more outputs. */
  outputGap?: Gap;
}

/** Types that cannot be an alias for a `Dep` or an `Out`. */
const PLAIN_TYPE = /^(builtins|typing|collections|pathlib|pandas|polars|numpy)\./;

export function opaqueSignature(name: string, gap: Gap): Signature {
  return { name, deps: new Map(), outs: new Map(), inputGap: gap, outputGap: gap };
}

/** `location` is where the function is named. */
export function signatureOf(func: Value, location: Location, run: Run, findings: Findings): Signature {
  if (is("function", func)) {
    const read = run.attempt(() => new SignatureReader(func, run, findings).read());
    return read ?? opaqueSignature(func.name, gapOf(unknownAt(func.node, func.scope)));
  }
  if (is("external", func)) {
    const cause = `${code(func.name)} is not in the repository, or not in a folder of ${code("python-path")}`;
    return opaqueSignature(func.name, { location, cause });
  }
  return opaqueSignature(
    "*",
    is("unknown", func) ? gapOf(func) : { location, cause: "its function is no plain `def`" },
  );
}

class SignatureReader {
  readonly #signature: Signature;
  readonly #location: Location;

  constructor(
    private readonly func: Func,
    private readonly run: Run,
    private readonly findings: Findings,
  ) {
    const gap = func.doubt && gapOf(func.doubt);
    this.#signature = { name: func.name, deps: new Map(), outs: new Map(), inputGap: gap, outputGap: gap };
    this.#location = locationOf(func.node, func.scope);
  }

  read(): Signature {
    for (const { name, hint } of this.func.parameters) if (hint !== undefined) this.#readParameter(name, hint);
    this.#readReturn(this.#resolve(this.func.returns ?? null));
    if (!this.#signature.outputGap) this.#checkIncremental();
    return this.#signature;
  }

  #readParameter(name: string, written: Value): void {
    const hint = this.#resolve(written);
    const type = is("annotated", hint) ? this.#resolve(hint.base) : hint;
    const marker = markerIn(hint, /Dep$|^IncrementalOut$/);
    if (marker) this.#signature.deps.set(name, marker);
    else if (is("class", type) && descendsFrom(type, /^pivot\..*StageParams$/)) {
      this.#signature.params ??= modelOf(type, this.run);
    } else this.#signature.inputGap ??= this.#gapIn(hint);
  }

  #readReturn(hint: Value): void {
    const marker = markerIn(hint, OUTPUT);
    if (marker) this.#signature.outs.set(SINGLE, marker);
    else {
      this.#signature.outputGap ??= this.#gapIn(hint);
      if (is("class", hint) && descendsFrom(hint, /^typing\.TypedDict$/)) this.#readFields(hint);
    }
  }

  #readFields(type: Class): void {
    const bare: string[] = [];
    for (const [name, written] of fieldsOf(type)) {
      const hint = this.#resolve(written);
      const marker = markerIn(hint, OUTPUT);
      const gap = marker ? undefined : this.#gapIn(hint);
      if (marker) this.#signature.outs.set(name, marker);
      else if (gap) this.#signature.outputGap ??= gap;
      else bare.push(name);
    }
    const returned = `${code(this.func.name)} returns ${code(type.name)}`;
    if (bare.length > 0) {
      this.#refuse(
        `${returned}, which has no output marker on ${codeList(bare)}. Annotate each field with ${code("Out")}.`,
      );
    } else if (this.#signature.outs.size === 0 && !this.#signature.outputGap) {
      this.#refuse(`${returned}, which has no fields. Return ${code("None")} from a stage without outputs.`);
    }
  }

  #checkIncremental(): void {
    const { deps, outs } = this.#signature;
    for (const [name, { sort, path }] of deps) {
      const output = outs.get(SINGLE) ?? outs.get(name);
      const isSamePath = typeof path !== "string" || typeof output?.path !== "string" || path === output.path;
      if (sort !== "IncrementalOut" || (output?.sort === sort && isSamePath)) continue;
      this.#refuse(
        `${code(this.func.name)} takes the ${code(sort)} ${code(name)} but does not return it. Return one with the same name and path.`,
      );
    }
  }

  #resolve(written: Value): Value {
    const hint = resolveHint(written, this.run);
    const inside = is("annotated", hint) ? [hint.base, ...hint.metadata] : [hint];
    for (const item of inside) {
      const value = item instanceof Marker ? item.path : item;
      if (is("unknown", value) && value.failure)
        this.findings.error("pivot/undefined-name", value.location, value.failure);
      if (item instanceof Marker && item.lacksLoader) {
        this.#refuse(
          `${code(item.sort)} needs a loader. Add one, such as ${code("loaders.PathOnly()")}.`,
          item.location,
        );
      }
    }
    return hint;
  }

  /** Why a type without a marker may still have one. */
  #gapIn(hint: Value): Gap | undefined {
    const inside = is("annotated", hint) ? [hint.base, ...hint.metadata] : is("class", hint) ? hint.foreign : [hint];
    const unknown = firstUnknown(inside);
    if (unknown) return gapOf(unknown);
    for (const value of inside) {
      const isForeign = is("external", value) && !PLAIN_TYPE.test(value.name);
      const name = isForeign ? value.name : is("instance", value) ? value.of.name : undefined;
      if (name)
        return { location: this.#location, cause: `its annotations use ${code(name)}, which pipegate cannot see into` };
    }
    return undefined;
  }

  #refuse(message: string, location = this.#location): void {
    this.findings.error("pivot/invalid-signature", location, message);
  }
}

const OUTPUT = /Out$|^Metric$|^Plot$/;

function markerIn(hint: Value, sort: RegExp): Marker | undefined {
  if (!is("annotated", hint)) return undefined;
  return hint.metadata.find((item): item is Marker => item instanceof Marker && sort.test(item.sort));
}
