import type { Component, Need } from "../../model/component.ts";
import type { Target } from "../../model/config.ts";
import { fileOf, type Reading } from "../../model/reading.ts";
import type { Files } from "../../snapshot/files.ts";
import { append } from "../../util/collections.ts";
import { linksByPath } from "../read/read-files.ts";
import type { Address } from "../result.ts";
import { OutputMap } from "./outputs.ts";

export interface Vertex {
  /** The same at every revision. */
  id: string;
  target: Target;
  component: Component;
}

export interface Edge {
  from: Vertex;
  to: Vertex;
  need: Need;
}

/** A need that no component provides. */
export interface Gap {
  vertex: Vertex;
  need: Need;
  /** What could have been meant, for needs by name. */
  known?: Iterable<string>;
  /** In a plan: the change deleted it from git, which does not ignore it. */
  isLost?: boolean;
}

/** Who reads whom, over the components of the kinds that link. */
export class Graph {
  readonly vertices = new Map<Component, Vertex>();
  readonly edges: Edge[] = [];
  readonly gaps: Gap[] = [];
  /** The same for the optional needs. */
  readonly unmet: Gap[] = [];
  readonly outputs: OutputMap<Vertex>;
  /** The files that link by path and could not be read. Any producer may be in them. */
  readonly unreadable = new Set<string>();
  /** The same for the targets that link as readers. */
  readonly partlyRead = new Set<Target>();
  readonly #outgoing = new Map<Vertex, Edge[]>();

  constructor(
    readings: readonly Reading[],
    readonly files: Files,
  ) {
    const byPath = new Map<string, Vertex[]>();
    for (const { target, models } of readings) {
      if (!target.kind.links) continue;
      if (target.kind.links === "readers") {
        const components = models.flatMap((model) => model.components);
        this.#linkByName(this.#add(target, components));
        if (models.some((model) => !model.readable)) this.partlyRead.add(target);
        continue;
      }
      for (const { source, components, readable } of models) {
        if (!readable && linksByPath(target)) this.unreadable.add(source.file);
        // A file that two targets share has its stages once.
        if (!linksByPath(target)) this.#linkByName(this.#add(target, components));
        else if (!byPath.has(source.file)) byPath.set(source.file, this.#add(target, components));
      }
    }
    const stages = [...byPath.values()].flat();
    this.outputs = new OutputMap(stages, (vertex) => vertex.component.provides ?? []);
    for (const vertex of stages) this.#link(vertex, (path) => this.outputs.producersOf(path));
  }

  readersOf(vertex: Vertex | undefined): readonly Edge[] {
    return (vertex && this.#outgoing.get(vertex)) ?? [];
  }

  #add(target: Target, components: readonly Component[]): Vertex[] {
    return components.map((component) => {
      const vertex = { id: idOf(addressOf(target, component)), target, component };
      this.vertices.set(component, vertex);
      return vertex;
    });
  }

  #linkByName(vertices: readonly Vertex[]): void {
    const providers = providersAmong(vertices);
    const known = [...providers.keys()];
    for (const vertex of vertices) this.#link(vertex, (name) => providers.get(name) ?? [], known);
  }

  #link(to: Vertex, providersOf: (name: string) => readonly Vertex[], known?: Iterable<string>): void {
    for (const need of to.component.needs ?? []) {
      const providers = providersOf(need.name).filter(({ component }) => need.accepts?.(component) ?? true);
      if (providers.length === 0) (need.optional ? this.unmet : this.gaps).push({ vertex: to, need, known });
      for (const from of providers) {
        const edge = { from, to, need };
        // One part of a component may feed another. That passes impact on, and is no arrow.
        if (from !== to || !need.feeds) this.edges.push(edge);
        append(this.#outgoing, from, edge);
      }
    }
  }
}

export function providersAmong(vertices: readonly Vertex[]): Map<string, Vertex[]> {
  const providers = new Map<string, Vertex[]>();
  for (const vertex of vertices) for (const name of vertex.component.provides ?? []) append(providers, name, vertex);
  return providers;
}

export function addressOf(target: Target, component: Component): Address {
  return { target: target.name, file: fileOf(component), type: component.type, name: component.name };
}

export function idOf({ target, file, type, name }: Address): string {
  return `${target}:${file}:${type}:${name}`;
}
