import type { FindingLog } from "../syntax/finding.ts";
import type { Node } from "../syntax/node.ts";
import type { Use } from "./component.ts";

/** What a runtime offers. A sort is absent when no file speaks of it. */
export type Registry = Partial<Record<Use["sort"], Map<string, Offer>>>;

export interface Offer {
  version?: string;
  type?: string;
}

/** One document of a registry file. */
export interface Listing {
  /** What it speaks of: of these, the runtime has only what is listed. */
  sorts: Use["sort"][];
  entries: ListingEntry[];
}

export interface ListingEntry {
  sort: Use["sort"];
  id: string;
  offer: Offer;
  at: number | undefined;
}

/** Reads a runtime's own list of what it offers. Undefined, with no finding, for a document of another format. */
export type RegistryFormat = (root: Node, log: FindingLog) => Listing | undefined;
