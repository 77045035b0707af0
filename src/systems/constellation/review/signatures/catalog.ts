import type { Offer, Registry } from "../../../../model/registry.ts";
import { cached, groupBy } from "../../../../util/collections.ts";
import { namespaceOf, STANDARD, shortName } from "./standard.ts";

const catalogs = new WeakMap<Registry, Catalog>();

export function catalogOf(registry: Registry): Catalog {
  return cached(catalogs, registry, () => new Catalog(registry));
}

/** A registry and the standard library, arranged as the compiler looks names up. An alias is an offer of its own here. */
export class Catalog {
  /** By full name. */
  readonly functions = new Map<string, Offer>();
  readonly namesakes: ReadonlyMap<string, readonly Offer[]>;
  /** What people listed by a short name alone, which stands for that name in any namespace. */
  readonly unplaced = new Map<string, Offer>();
  /** Implementations. One usually has its function's name and signature, but need not. */
  readonly modules: ReadonlyMap<string, Offer>;
  readonly modulesByShortName: ReadonlyMap<string, readonly Offer[]>;
  readonly shortNames: readonly string[];
  /** All that the server has, if it listed any: one that is wired by hand may list none of its compiler's. */
  readonly namespaces: ReadonlySet<string> | undefined;
  /** The namespaces of which the server listed every function. */
  readonly listed: ReadonlySet<string>;
  /** Every namespace that is known, and each that encloses one. */
  readonly importable = new Set<string>();
  /** People wrote it, and so say that the server has no more. The server's lists lack functions without a namespace. */
  readonly isComplete: boolean;
  readonly isEmpty: boolean;

  constructor(registry: Registry) {
    const sections = registry.sectionsFor({ sort: "plugin" });
    const offersOf = (...roles: (string | undefined)[]): Offer[] =>
      sections
        .flatMap(({ role, offers }) => (roles.includes(role) ? offers : []))
        .flatMap((offer) => [offer.id, ...(offer.aliases ?? [])].map((id) => ({ ...offer, id })));
    const [written, functions, modules] = [offersOf(undefined), offersOf("function"), offersOf("module")];
    const namespaces = offersOf("namespace").map(({ id }) => id);

    this.isEmpty = sections.length === 0;
    this.isComplete =
      sections.some(({ role }) => role === undefined) && !sections.some(({ role }) => role === "module");
    this.namespaces = namespaces.length > 0 ? new Set(namespaces) : undefined;
    this.listed = new Set(functions.map(({ id }) => namespaceOf(id)));
    this.modules = new Map(modules.map((offer) => [offer.id, offer]));
    this.modulesByShortName = groupBy(modules, ({ id }) => shortName(id));

    const standard = [...STANDARD.values()].filter(({ id }) => !this.rulesOut(id));
    for (const offer of [...standard, ...written, ...functions]) {
      const offers = offer.id.includes(".") ? this.functions : this.unplaced;
      if (offer.parameters || !offers.has(offer.id)) offers.set(offer.id, offer);
    }
    this.namesakes = groupBy(this.functions.values(), ({ id }) => shortName(id));
    this.shortNames = [...this.unplaced.keys(), ...this.namesakes.keys(), ...this.modules.keys()];
    for (const namespace of [...namespaces, ...Array.from(this.functions.keys(), namespaceOf)]) {
      for (let outer = namespace; outer; outer = namespaceOf(outer)) this.importable.add(outer);
    }
  }

  /** Whether the server's lists would have a function of this full name, if the server did. */
  rulesOut(id: string): boolean {
    const namespace = namespaceOf(id);
    return this.listed.has(namespace) || this.namespaces?.has(namespace) === false;
  }
}
