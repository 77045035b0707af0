// The few functions of Python's own that pipelines use to build names and paths.
import { compareText } from "../../../../util/collections.ts";
import { dictFrom } from "./methods.ts";
import { inRepository, joined, parentOf, pathOf, pathText, resolved } from "./paths.ts";
import type { Run } from "./run.ts";
import { stringOf } from "./strings.ts";
import { argument, type Call, is, itemsIn, type List, list, native, sizeOf, type Value } from "./values.ts";

type Builtin = (call: Call, run: Run) => Value | undefined;

const LONGEST_SEQUENCE = 250_000;

const BUILTIN_NAMES = new Set(
  `abs aiter all anext any ascii bin bool breakpoint bytearray bytes callable chr classmethod compile complex delattr
  dict dir divmod enumerate eval exec exit filter float format frozenset getattr globals hasattr hash help hex id input
  int isinstance issubclass iter len list locals map max memoryview min next object oct open ord pow print property quit
  range repr reversed round set setattr slice sorted staticmethod str sum super tuple type vars zip Ellipsis
  NotImplemented ExceptionGroup BaseExceptionGroup GeneratorExit KeyboardInterrupt StopAsyncIteration StopIteration
  SystemExit`.split(/\s+/),
);

export function isBuiltin(name: string): boolean {
  return BUILTIN_NAMES.has(name) || /^__|(Error|Exception|Warning)$/.test(name);
}

/** They leave their arguments as they are, and call none of them. */
export const HARMLESS =
  /^(builtins\.(print|len|str|repr|isinstance|min|max|sum|any|all|sorted|list|tuple|set|dict|zip|enumerate)|(json|logging|typing|pydantic|dataclasses|pathlib|os\.path|itertools|copy)\..*)$/;

function ofItems(work: (items: Value[]) => Value | undefined): Builtin {
  return ({ positional: [source = list([])], keywords }) => {
    const items = keywords.size === 0 ? itemsIn(source) : undefined;
    return items && work(items);
  };
}

function ofSequences(work: (sequences: Value[][], run: Run) => Value[][] | undefined): Builtin {
  return ({ positional, keywords }, run) => {
    const sequences = positional.map((sequence) => itemsIn(run.paidFor(sequence)));
    if (keywords.has("repeat") || !sequences.every((items) => items !== undefined)) return undefined;
    const rows = work(sequences, run);
    return rows && list(rows.map((row) => list(row, "tuple")));
  };
}

function zip(sequences: Value[][]): Value[][] {
  const length = sequences.reduce((least, items) => Math.min(least, items.length), sequences[0]?.length ?? 0);
  return Array.from({ length }, (_, index) => sequences.map((items) => items[index] as Value));
}

function product(sequences: Value[][], run: Run): Value[][] {
  return sequences.reduce<Value[][]>(
    (rows, items) => {
      run.spend(rows.length * items.length * sequences.length);
      return rows.flatMap((row) => items.map((item) => [...row, item]));
    },
    [[]],
  );
}

function range({ positional }: Call): List | undefined {
  if (!positional.every((bound) => typeof bound === "bigint")) return undefined;
  const [start = 0n, end = 0n, step = 1n] = positional.length === 1 ? [0n, ...positional] : positional;
  const length = Math.max(0, Math.ceil(Number(end - start) / Number(step)));
  if (!(length <= LONGEST_SEQUENCE)) return undefined;
  return list(Array.from({ length }, (_, index) => start + BigInt(index) * step));
}

function enumerate(call: Call): List | undefined {
  const [items, start = 0n] = [itemsIn(call.positional[0]), argument(call, 1, "start")];
  if (!items || typeof start !== "bigint") return undefined;
  return list(items.map((item, index) => list([start + BigInt(index), item], "tuple")));
}

function sorted(items: Value[]): List | undefined {
  if (items.every((item) => typeof item === "string")) return list(items.sort(compareText));
  const areNumbers = items.every((item) => typeof item === "bigint" || typeof item === "number");
  return areNumbers ? list(items.sort((a, b) => Number(a) - Number(b))) : undefined;
}

/** A wrapper keeps the name and the annotations of what it wraps. */
function wraps({ positional: [inner] }: Call): Value | undefined {
  if (!is("function", inner)) return undefined;
  return native(({ positional: [wrapper] }) => (is("function", wrapper) ? { ...inner, wrapper } : undefined));
}

/** `@cache` and `@lru_cache(…)`. */
function cache({ positional: [target] }: Call): Value {
  return is("function", target) ? target : native(cache);
}

/** A field's default, with `...` for none. One with an alias stays unknown. */
function field(call: Call): Value | undefined {
  if ([...call.keywords.keys()].some((name) => name.includes("alias"))) return undefined;
  const given = argument(call, 0, "default");
  if (given !== undefined) return given;
  return { is: "external", name: call.keywords.has("default_factory") ? "pydantic.Field" : "builtins.Ellipsis" };
}

function addSearchFolder({ positional }: Call, run: Run): null {
  const folder = inRepository(pathText(positional.at(-1)) ?? "");
  if (folder !== undefined) run.importer.searchFirst(folder);
  return null;
}

const newPath: Builtin = ({ positional }) => pathOf(joined(positional));
const absolutePath: Builtin = ({ positional: [path] }) => resolved(pathText(path));

export const FUNCTIONS = new Map<string, Builtin>([
  ["builtins.str", ({ positional: [value = ""] }) => stringOf(value)],
  ["builtins.len", ({ positional: [value = null] }) => (itemsIn(value) ? BigInt(sizeOf(value)) : undefined)],
  ["builtins.list", ofItems((items) => list(items))],
  ["builtins.tuple", ofItems((items) => list(items, "tuple"))],
  ["builtins.set", ofItems((items) => list(items, "set"))],
  ["builtins.reversed", ofItems((items) => list(items.reverse()))],
  ["builtins.sorted", ofItems(sorted)],
  ["builtins.dict", dictFrom],
  ["builtins.range", range],
  ["builtins.enumerate", enumerate],
  ["builtins.zip", ofSequences(zip)],
  ["itertools.product", ofSequences(product)],
  ["functools.wraps", wraps],
  ["functools.cache", cache],
  ["functools.lru_cache", cache],
  ["typing.cast", ({ positional }) => positional[1]],
  ["pydantic.Field", field],
  ["pathlib.Path", newPath],
  ["pathlib.PurePath", newPath],
  ["pathlib.PurePosixPath", newPath],
  ["os.fspath", ({ positional: [path] }) => pathText(path)],
  ["os.path.join", ({ positional }) => joined(positional)],
  ["os.path.abspath", absolutePath],
  ["os.path.realpath", absolutePath],
  ["os.path.dirname", ({ positional: [path] }) => parentOf(resolved(pathText(path)))],
  ["sys.path.insert", addSearchFolder],
  ["sys.path.append", addSearchFolder],
]);
