// Pivot's Python interface, as far as it declares stages.
import type { Location } from "../../../syntax/source.ts";
import { folderOf } from "../../../util/paths.ts";
import { checkStageCount } from "./limits.ts";
import { absolute, pathOf, pathText, resolved } from "./python/paths.ts";
import { type Library, type Run, vague } from "./python/run.ts";
import type { Code } from "./python/scope.ts";
import { argument, type Call, firstUnknown, type Host, is, native, type Unknown, type Value } from "./python/values.ts";

const MARKERS = ["Dep", "PlaceholderDep", "Out", "Metric", "Plot", "IncrementalOut", "DirectoryOut"] as const;
/** Longer than Pivot allows, so a name that is cut here is still refused. */
const LONGEST_NAME = 300;

/** A `Dep(…)`, an `Out(…)` or one of their kin. */
export class Marker implements Host {
  readonly is = "host";
  readonly path: Value;
  readonly cache: Value;
  readonly location: Location;
  readonly lacksLoader: boolean;

  constructor(
    readonly sort: (typeof MARKERS)[number],
    call: Call,
  ) {
    this.path = argument(call, 0, "path") ?? call.spread ?? null;
    this.cache = argument(call, 2, "cache") ?? sort !== "Metric";
    this.location = call.unknown.location;
    const loader = argument(call, sort === "PlaceholderDep" ? 0 : 1, "loader") ?? call.spread;
    this.lacksLoader = loader === undefined && sort !== "Metric";
  }

  attribute(name: string): Value | undefined {
    return name === "path" ? this.path : undefined;
  }
}

/** One call of `register`. */
export interface Entry {
  name: string;
  /** The name's unknown parts are `*`. */
  nameDoubt?: Unknown;
  /** What decides whether the call happens. */
  doubt?: Unknown;
  call: Call;
  func: Value;
  root: string | Unknown;
  trail: readonly Code[];
}

export class Pipeline implements Host {
  readonly is = "host";
  /** With the name that each has here, which `include` may have prefixed. */
  readonly entries: { entry: Entry; name: string; doubt?: Unknown }[] = [];
  doubt?: Unknown;

  constructor(
    readonly name: Value,
    readonly root: string | Unknown,
    readonly location: Location,
    private readonly run: Run,
  ) {}

  attribute(name: string): Value | undefined {
    if (name === "register") return native((call) => this.#add(entryOf(call, this.root, this.run)));
    if (name === "include") return native((call) => this.#include(call));
    if (name === "name") return this.name;
    if (name === "root") return typeof this.root === "string" ? pathOf(this.root) : this.root;
    return /^(list_stages|get|get_stage|build_dag)$/.test(name) ? native(() => undefined) : undefined;
  }

  #add(entry: Entry, name = entry.name, doubt = entry.doubt): null {
    checkStageCount(this.entries.push({ entry, name, doubt }), this.run.trail[0]?.node.at);
    return null;
  }

  #include(call: Call): null {
    const other = argument(call, 0, "other");
    if (!(other instanceof Pipeline)) {
      this.doubt ??= vague(firstUnknown([other ?? null]) ?? call.unknown);
      return null;
    }
    this.doubt ??= other.doubt;
    this.run.spend(this.entries.length + other.entries.length);
    const taken = new Set(this.entries.map(({ name }) => name));
    const collides = other.entries.some(({ name }) => taken.has(name));
    for (const { entry, name, doubt } of [...other.entries]) {
      const wanted = collides ? `${typeof other.name === "string" ? other.name : "*"}/${name}` : name;
      let free = wanted;
      for (let count = 2; collides && taken.has(free); count++) free = `${wanted}_${count}`;
      this.#add(entry, free, doubt ?? this.run.doubt);
    }
    return null;
  }
}

function entryOf(call: Call, root: string | Unknown, run: Run): Entry {
  const func = argument(call, 0, "func") ?? call.spread ?? null;
  const ownName = is("function", func) ? func.name : is("external", func) ? func.name.split(".").at(-1) : undefined;
  const name = call.keywords.get("name") || call.spread || ownName || func;
  const entry = { call, func, root, doubt: run.doubt, trail: [...run.trail] };
  if (typeof name === "string") return { ...entry, name: name.slice(0, LONGEST_NAME) };
  const nameDoubt = is("unknown", name) ? name : call.unknown;
  return { ...entry, name: nameDoubt.sketch ?? "*", nameDoubt };
}

export class Pivot implements Library {
  readonly name = "pivot";
  /** Registrations with something that may be a pipeline, in the entry file. */
  readonly strays: Entry[] = [];
  #hasPipelines = false;

  constructor(private readonly projectRoot: string) {}

  call(name: string, call: Call, run: Run): Value | undefined {
    const last = name.slice(name.lastIndexOf(".") + 1);
    const marker = MARKERS.find((sort) => sort === last);
    if (marker) return new Marker(marker, call);
    if (last === "get_project_root") return pathOf(absolute(this.projectRoot));
    if (last !== "Pipeline") return undefined;
    this.#hasPipelines = true;
    const given = call.keywords.get("root") ?? call.spread ?? absolute(folderOf(call.scope.module.source.file));
    const root = resolved(pathText(given)) ?? vague(firstUnknown([given]) ?? call.unknown);
    return new Pipeline(argument(call, 0, "name") ?? call.unknown, root, call.unknown.location, run);
  }

  strayCall(method: string, receiver: Unknown, call: Call, run: Run): void {
    if (method !== "register" || call.scope.module !== run.trail[0]?.module) return;
    const entry = { ...entryOf(call, vague(receiver), run), doubt: receiver };
    if (is("function", entry.func)) checkStageCount(this.strays.push(entry), call.unknown.location.at);
  }

  isInUse(): boolean {
    return this.#hasPipelines;
  }
}
