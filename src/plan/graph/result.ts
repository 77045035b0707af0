// What `graph` returns. It is the JSON report as it stands, so fields are added and never changed.

import type { Component } from "../../model/component.ts";
import type { Policy } from "../../model/config.ts";
import { componentsOf, fileOf, type Reading } from "../../model/reading.ts";
import { scalar, textOf } from "../../syntax/node.ts";
import { cached, unique } from "../../util/collections.ts";
import { Secrets } from "../masking.ts";
import type { Address, Review } from "../result.ts";
import { addressOf, type Graph, idOf } from "./graph.ts";

export interface GraphReport extends Pick<Review, "schemaVersion" | "ok" | "findings" | "rules" | "notices"> {
  command: "graph";
  components: GraphComponent[];
  edges: GraphEdge[];
  stats: { filesParsed: number };
}

export interface GraphComponent extends Address {
  id: string;
  line: number;
  /** Names, or paths from the repository's root. */
  needs: string[];
  provides: string[];
  frozen?: true;
  /** Its needs or provides could not all be read. */
  incomplete?: true;
}

/** From a producer's id to a consumer's, once for each pair. */
export interface GraphEdge {
  from: string;
  to: string;
  /** The consumer's needs that the producer meets. */
  links: string[];
}

/** The components that `isShown` accepts and the edges between them, with secrets masked. */
export function describeGraph(
  readings: readonly Reading[],
  graph: Graph,
  isShown: (component: Component) => boolean,
  policy: Policy,
): Pick<GraphReport, "components" | "edges"> {
  const secrets = new Secrets(readings, new Set(readings.flatMap(componentsOf).map(fileOf)), policy);
  const masked = new Map<string, string>();
  const mask = (text: string): string => cached(masked, text, () => textOf(secrets.mask(scalar(text))) ?? "");
  const ids = new Map<Component, string>();
  const counts = new Map<string, number>();

  const components = readings.flatMap((reading) =>
    componentsOf(reading)
      .filter(isShown)
      .map((component): GraphComponent => {
        const { location, needs = [], provides = [], frozen, incomplete } = component;
        const address = { ...addressOf(reading.target, component), name: mask(component.name) };
        const count = (counts.get(idOf(address)) ?? 0) + 1;
        const id = count === 1 ? idOf(address) : `${idOf(address)}#${count}`;
        counts.set(idOf(address), count);
        ids.set(component, id);
        return {
          id,
          ...address,
          line: location.source.position(location.at).line,
          needs: unique(needs.map((need) => mask(need.name))),
          provides: unique(provides.map(mask)),
          frozen: frozen || undefined,
          incomplete: incomplete || undefined,
        };
      }),
  );

  const edges = new Map<string, { from: string; to: string; links: Set<string> }>();
  for (const edge of graph.edges) {
    const [from, to] = [ids.get(edge.from.component), ids.get(edge.to.component)];
    if (from && to)
      cached(edges, `${from}\0${to}`, () => ({ from, to, links: new Set() })).links.add(mask(edge.need.name));
  }
  return { components, edges: Array.from(edges.values(), (edge) => ({ ...edge, links: [...edge.links] })) };
}
