import { conform, unknownKeyMessage } from "../../../../syntax/conform.ts";
import type { FindingLog } from "../../../../syntax/finding.ts";
import { child, isScalar, keyOf, listNode, mapNode, type Node } from "../../../../syntax/node.ts";
import { formatPath, type Path } from "../../../../syntax/path.ts";
import { closest, code } from "../../../../util/words.ts";
import { COMPONENT_TYPES, configShape } from "./shapes.ts";
import { known, STAND_IN } from "./values.ts";
import type { ExpandedSource } from "./variables.ts";

/** What the server would load: typed, with its defaults, and without the keys that it ignores. */
export function loadConfig(root: Node, source: ExpandedSource, log: FindingLog): Node {
  for (const { reference, at } of source.inComments) {
    const message = `The server expands ${code(reference)} even in a comment, and refuses the file when it is unset. Remove it, or give it a fallback.`;
    log.warning("laminardb/variable-in-comment", at, message);
  }
  const config = conform(
    root,
    configShape(child(root, "state") ? known(child(root, "state", "backend")) : "in_process"),
    log,
    {
      coerce: (node, wanted) => (source.isUntyped(node) ? standIn(node, wanted) : undefined),
      unknownKey: (key, value, keys, path) => reportUnknownKey(key, value, keys, path, log),
    },
  );
  return config ?? mapNode([]);
}

function standIn(variable: Node, wanted: Node["type"]): Node {
  if (wanted === "list") return { ...listNode([]), tag: STAND_IN };
  return wanted === "map" ? { ...mapNode([]), tag: STAND_IN } : variable;
}

function reportUnknownKey(key: string, value: Node, keys: readonly string[], path: Path, log: FindingLog): void {
  const meant = path.length === 0 && !isScalar(value) ? closest(key, COMPONENT_TYPES) : undefined;
  const table = code(formatPath(path));
  if (meant) {
    const message = `The server ignores ${code(key)}, so it would run no ${meant} defined there, and a reload would drop those that it has. Write ${code(`[[${meant}]]`)}.`;
    log.error("laminardb/ignored-definitions", keyOf(value), message);
  } else if (key === "sql" && path.length > 0) {
    const message = `This \`sql\` belongs to ${table}, where the server ignores it, so none of its statements would run. Move it above the first table header.`;
    log.error("laminardb/ignored-definitions", keyOf(value), message);
  } else {
    const message = `${unknownKeyMessage(key, keys, path)} ${adviceOn(key, path)}`;
    log.warning("laminardb/unknown-key", keyOf(value), message);
  }
}

function adviceOn(key: string, [table]: Path): string {
  if (key === "node_id") return "The server reads it only above the first table header.";
  if (key === "format" && table === "sink") return "The server reads a sink's format only from its `properties`.";
  return "The server ignores it.";
}
