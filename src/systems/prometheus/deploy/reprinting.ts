// The ways in which Prometheus spells a value differently from its file.
import { posix } from "node:path";
import { isScalar, type Node, type Scalar } from "../../../syntax/node.ts";
import { parseDuration } from "../review/duration.ts";
import { withSlashes } from "./server.ts";

/** How to read the values of the keys whose text the server does not keep. */
const READERS: [RegExp, (text: string) => unknown][] = [
  [/(url|server)$/, addressOf],
  [/size/, bytesOf],
  [/^(min|max)_version$/, tlsVersionOf],
  [/(interval|timeout|deadline|backoff|window|offset|time|age_limit)$/, parseDuration],
];
const SIZE_PREFIXES = ["", "K", "M", "G", "T", "P", "E"];

/** A value that Go leaves out when it prints. */
export function isZero(node: Node | undefined): boolean {
  if (!node) return true;
  if (node.type === "list") return node.items.length === 0;
  if (node.type === "map") return [...node.entries.values()].every(isZero);
  return !node.value || node.text === "0s";
}

/** `folder` is the config's, on the server. */
export function isSameValue(
  wanted: Scalar,
  live: Node | undefined,
  key: string,
  parent: string,
  folder: string,
): boolean {
  const { text } = wanted;
  // Prometheus 3 leaves a default `regex` out, and expands variables in external labels.
  if (!live) return (key === "regex" && text === "(.*)") || (parent === "external_labels" && text.includes("$"));
  if (!isScalar(live)) return false;
  if (live.text === text || (live.type !== "string" && live.value === wanted.value)) return true;
  if (parent === "external_labels") return text.includes("$");
  if (parent === "labels") return false;
  if (live.text === "<secret>") return !isZero(wanted);
  if (/(^|_)files?$/.test(/^\d+$/.test(key) ? parent : key)) {
    return withSlashes(live.text) === posix.join(folder, withSlashes(text));
  }
  const read = READERS.find(([keys]) => keys.test(key))?.[1];
  return read?.(text) !== undefined && read(text) === read(live.text);
}

/** Without the password, which the server hides. */
function addressOf(text: string): string | undefined {
  if (!URL.canParse(text)) return undefined;
  const url = new URL(text);
  url.password = "";
  return url.href;
}

/** Prometheus 2.42 prints `TLS12` as its number in the protocol, 771. */
function tlsVersionOf(text: string): string {
  return text.replace(/^TLS1(\d)$/, (_, minor) => String(0x301 + Number(minor)));
}

/** `1500KB` is printed as `1MiB476KiB`. */
function bytesOf(text: string): number | undefined {
  const parts = [...text.matchAll(/([\d.]+)([KMGTPE]?)i?B|^0$/gy)];
  if (parts.length === 0) return undefined;
  return Math.trunc(
    parts.reduce((sum, [, amount = 0, prefix = ""]) => sum + Number(amount) * 1024 ** SIZE_PREFIXES.indexOf(prefix), 0),
  );
}
