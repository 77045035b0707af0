import type { Component } from "../../model/component.ts";
import { fileOf } from "../../model/reading.ts";
import { groupBy } from "../../util/collections.ts";
import { isWithin } from "../../util/paths.ts";
import { linksByPath } from "../read/read-files.ts";
import type { Graph, Vertex } from "./graph.ts";

/** What the user asked about: a component's name as typed, or that text as a path from the repository's root. */
export interface Subject {
  typed: string;
  path: string | undefined;
}

/** What produces the subject, and all that this depends on. */
export function upstreamOf(graph: Graph, subject: Subject): Component[] {
  const producers = subject.path === undefined ? [] : graph.outputs.producersOf(subject.path);
  const incoming = groupBy(graph.edges, (edge) => edge.to);
  const start = producers.length > 0 ? producers : named(graph, subject);
  return reachable(start, (vertex) => incoming.get(vertex)?.map((edge) => edge.from) ?? []);
}

/** What reads the subject, and all that depends on this. */
export function downstreamOf(graph: Graph, subject: Subject): Component[] {
  const { path } = subject;
  const reads = ({ target, component: { needs = [] } }: Vertex): boolean =>
    path !== undefined && linksByPath(target) && needs.some(({ name }) => isWithin(name, path) || isWithin(path, name));
  const readers = [...graph.vertices.values()].filter(reads);
  const start = readers.length > 0 ? readers : named(graph, subject);
  return reachable(start, (vertex) => graph.readersOf(vertex).map((edge) => edge.to));
}

/** By its name, by `file:name`, by the matrix that it belongs to, or by the file that defines it. */
function named(graph: Graph, { typed, path }: Subject): Vertex[] {
  return [...graph.vertices.values()].filter(({ target, component }) => {
    const file = fileOf(component);
    const isCalled = (name: string): boolean => name === typed || `${file}:${name}` === path;
    if (file === path || isCalled(component.name)) return true;
    return linksByPath(target) ? isCalled(component.name.replace(/@.*/s, "")) : component.provides?.includes(typed);
  });
}

function reachable(start: readonly Vertex[], next: (vertex: Vertex) => readonly Vertex[]): Component[] {
  const reached = new Set(start);
  for (const vertex of reached) for (const neighbour of next(vertex)) reached.add(neighbour);
  return Array.from(reached, (vertex) => vertex.component);
}
