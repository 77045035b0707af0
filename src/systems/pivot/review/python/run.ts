import type { Parse } from "../../../../syntax/python/parser.ts";
import type { Syntax } from "../../../../syntax/python/tree.ts";
import type { Location } from "../../../../syntax/source.ts";
import type { Importer } from "./importer.ts";
import type { Code, Scope } from "./scope.ts";
import { areEqual, type Call, is, sizeOf, type Unknown, type Value } from "./values.ts";

/** Enough for a loop that reaches the limit on stages. */
const MOST_STEPS = 3_000_000;
const SPARE_STEPS = 500_000;
const CHARACTERS_PER_STEP = 8;
const STEPS_PER_OBJECT = 10;
const MOST_NESTING = 150;
const LONGEST_QUOTE = 60;

/** What the evaluator knows of the library whose use it watches. */
export interface Library {
  /** Its top-level package, which is never sought in the repository. */
  name: string;
  /** Undefined for a function that it knows nothing of. */
  call(name: string, call: Call, run: Run): Value | undefined;
  /** Sees each call of a method on something unknown. */
  strayCall(method: string, receiver: Unknown, call: Call, run: Run): void;
  /** Whether code could have an effect on it by now. */
  isInUse(): boolean;
}

/** Thrown to abandon a run that has used up its steps. */
class Exhausted extends Error {}

/** The state of one evaluation. Nothing in it touches the world: it only works out what the code would do. */
export class Run {
  /** Set while evaluating code that may or may not run, to what decides that. */
  doubt: Unknown | undefined;
  /** The top-level statements in progress: the entry's, then one for each import under way. */
  readonly trail: Code[] = [];
  /** The functions that were handed to code that cannot be followed. */
  readonly followed = new Set<Syntax>();
  #stepsLeft = MOST_STEPS;
  #spareSteps = SPARE_STEPS;
  #nesting = 0;
  #guards = 0;
  #overwritten: Map<Scope, Map<string, Value | undefined>> | undefined;

  constructor(
    readonly importer: Importer,
    readonly library: Library,
    /** Not loaded until there is a file to read. */
    readonly parse: Parse | undefined,
  ) {}

  spend(steps = 1): void {
    this.#stepsLeft -= steps;
    if (this.#stepsLeft < 0) throw new Exhausted();
  }

  /** Charges for memory that may stay in use, so that the steps bound that too. */
  allocate(): void {
    this.spend(STEPS_PER_OBJECT);
  }

  /** Undefined when the steps run out. The first time, a few are kept back for reading what was found by then. */
  attempt<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Exhausted)) throw error;
      for (const { module } of this.trail.splice(0)) module.isOpen = true;
      [this.doubt, this.#overwritten, this.#nesting, this.#guards] = [undefined, undefined, 0, 0];
      [this.#stepsLeft, this.#spareSteps] = [this.#spareSteps, 0];
      return undefined;
    }
  }

  /** Charges for handling each item or character of a value. */
  paidFor<Paid extends Value | undefined>(value: Paid): Paid {
    this.spend(typeof value === "string" ? value.length / CHARACTERS_PER_STEP : sizeOf(value ?? null));
    return value;
  }

  nested<Result>(work: () => Result): Result {
    this.spend();
    if (++this.#nesting > MOST_NESTING) throw new Exhausted();
    const result = work();
    this.#nesting--;
    return result;
  }

  /** A missing name would stop the program here. */
  get isStrict(): boolean {
    return !this.doubt && this.#guards === 0;
  }

  /** Evaluates code whose failures may be caught. */
  guarded<Result>(work: () => Result): Result {
    this.#guards++;
    const result = work();
    this.#guards--;
    return result;
  }

  get isDeep(): boolean {
    return this.#nesting > MOST_NESTING - 30;
  }

  bind(scope: Scope, name: string, value: Value): void {
    const owner = scope.owners.get(name) ?? scope;
    if (this.#overwritten) {
      const old = this.#overwritten.get(owner) ?? new Map<string, Value | undefined>();
      if (!old.has(name)) this.#overwritten.set(owner, old.set(name, owner.names.get(name)));
    }
    owner.names.set(name, value);
  }

  /** Evaluates code that may or may not run. Afterwards each name that it changed is unknown. */
  perhaps<Result>(doubt: Unknown, work: () => Result): Result {
    const [outerDoubt, outer] = [this.doubt, this.#overwritten];
    const overwritten = new Map<Scope, Map<string, Value | undefined>>();
    [this.doubt, this.#overwritten] = [outerDoubt ?? doubt, overwritten];
    const result = this.nested(work);
    [this.doubt, this.#overwritten] = [outerDoubt, outer];
    for (const [scope, names] of overwritten) {
      for (const [name, old] of names) {
        const now = scope.names.get(name) as Value;
        if (old === undefined) scope.names.delete(name);
        else scope.names.set(name, old);
        const isOneValue = old === undefined || areEqual(old, now);
        for (const value of isOneValue ? [] : [old, now]) if (is("host", value)) value.doubt ??= doubt;
        this.bind(scope, name, isOneValue ? now : vague(doubt));
      }
    }
    return result;
  }
}

export function locationOf(node: Syntax, scope: Scope): Location {
  return { source: scope.module.source, at: node.at };
}

export function unknownAt(node: Syntax, scope: Scope): Unknown {
  // Cut at the first argument list or line, which keeps literals that may be secrets out of messages.
  const start = /^[^\r\n([{"']*[([{"']?/.exec(node.text.slice(0, LONGEST_QUOTE))?.[0] ?? "";
  return { is: "unknown", text: start === node.text ? start : `${start}…`, location: locationOf(node, scope) };
}

/** The cause of an unknown value, without what is known of the value itself. */
export function vague({ text, location }: Unknown): Unknown {
  return { is: "unknown", text, location };
}
