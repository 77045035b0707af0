import type { FileModel } from "../model/component.ts";
import type { Policy } from "../model/config.ts";
import type { Kind } from "../model/kind.ts";
import type { Node } from "../syntax/node.ts";
import { PathPattern } from "../syntax/path.ts";
import { documentsOf, inPlace } from "./diff/documents.ts";
import { SecretSearch } from "./secret-search.ts";

export type FileSecrets = Pick<SecretSearch, "values" | "keys" | "unmasked">;

const searched = new WeakMap<FileModel, { policy: Policy; found: FileSecrets }>();

/** A file is searched once, though its changes, its findings and its impact are each masked. */
export function secretsIn(model: FileModel, kind: Kind, policy: Policy): FileSecrets {
  const earlier = searched.get(model);
  if (earlier?.policy === policy) return earlier.found;
  const { values, keys, unmasked } = search(model, kind, policy);
  const found = { values, keys, unmasked };
  searched.set(model, { policy, found });
  return found;
}

function search({ roots = [], components }: FileModel, { secrets = [] }: Kind, { mask, unmask }: Policy): FileSecrets {
  // A pattern may name a component by a path that its root does not spell.
  const placed = mask.length + unmask.length + secrets.length > 0 ? components.flatMap(inPlace) : undefined;
  const named = [...roots, ...(placed ?? [])];
  const select = (patterns: readonly PathPattern[]): Set<Node> =>
    new Set(patterns.flatMap((pattern) => named.flatMap((root) => pattern.select(root).map(({ node }) => node))));
  const known = select(secrets.map((text) => new PathPattern(text)));
  const unseen = new Set(components.flatMap(({ value }) => documentsOf(value)));
  const search = new SecretSearch({ masked: select(mask), unmasked: select(unmask), known }, unseen);
  for (const root of roots) search.search(root);
  // A component that is part of a root needs no walk of its own.
  const others = components.filter(({ value }) => documentsOf(value).some((document) => unseen.has(document)));
  for (const root of placed ?? others.flatMap(inPlace)) search.search(root);
  return search;
}
