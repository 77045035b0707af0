// The hashes that DVC records, and the same hashes of files in git.

import { createHash } from "node:crypto";
import type { Hash } from "../../../model/component.ts";
import type { Files } from "../../../snapshot/files.ts";
import { child, itemsOf, type Node, textOf } from "../../../syntax/node.ts";
import { cached } from "../../../util/collections.ts";
import { unicodeEscape } from "../../../util/words.ts";

/** DVC 2's, which an entry without `hash` still has. */
const LEGACY = "md5-dos2unix";
/** What `md5` comes to where git checks text out with CRLF. */
export const ON_WINDOWS = "md5-unix2dos";
const CHUNK = 2 ** 20;
const SAMPLE = 512;

/** Of an entry of `deps` or `outs`, in a lock or a `.dvc` file. */
export function hashIn(entry: Node): Hash | undefined {
  const field = (name: string, of = entry) => textOf(child(of, name));
  const number = (name: string) => (field(name) === undefined ? undefined : Number(field(name)));
  const listed = itemsOf(child(entry, "files")).map((file) => [field("relpath", file) ?? "", field("md5", file) ?? ""]);
  const value = field("md5") ?? (listed.length > 0 ? folderHash(listed) : undefined);
  if (value) return { algorithm: field("hash") ?? LEGACY, value, size: number("size"), count: number("nfiles") };
  const foreign = field("etag") ?? field("checksum") ?? field("version_id");
  return foreign === undefined ? undefined : { algorithm: "foreign", value: foreign };
}

export function isComputable(algorithm: string): boolean {
  return algorithm === "md5" || algorithm === LEGACY;
}

const hashesByFiles = new WeakMap<Files, Map<string, Promise<string | undefined>>>();

/** Undefined when git does not give the content, as for a file in LFS or one over the size limit. */
export function fileHash(files: Files, path: string, algorithm: string): Promise<string | undefined> {
  const hashes = cached(hashesByFiles, files, () => new Map<string, Promise<string | undefined>>());
  return cached(hashes, `${algorithm}:${path}`, async () => {
    const bytes = await files.bytes(path);
    return "rule" in bytes ? undefined : bytesHash(bytes, algorithm);
  });
}

function bytesHash(bytes: Buffer, algorithm: string): string {
  const hash = createHash("md5");
  if (algorithm === LEGACY) {
    // DVC decides for each chunk whether it is text.
    for (let start = 0; start < bytes.length; start += CHUNK) {
      const chunk = bytes.subarray(start, start + CHUNK);
      hash.update(isText(chunk) ? replaced(chunk, /\r\n/g, "\n") : chunk);
    }
  } else hash.update(algorithm === ON_WINDOWS && !bytes.includes(0) ? replaced(bytes, /\r?\n/g, "\r\n") : bytes);
  return hash.digest("hex");
}

function replaced(bytes: Buffer, ending: RegExp, other: string): Buffer {
  return Buffer.from(bytes.toString("latin1").replace(ending, other), "latin1");
}

function isText(chunk: Buffer): boolean {
  const sample = chunk.subarray(0, SAMPLE);
  const odd = sample.filter((byte) => byte > 126 || (byte < 32 && ![8, 9, 10, 12, 13].includes(byte)));
  return !sample.includes(0) && odd.length / sample.length <= 0.3;
}

/** Takes each file's path inside the folder, and its hash. DVC hashes the list as Python sorts and prints it. */
export function folderHash(entries: readonly (readonly string[])[]): string {
  const quoted = (text: string): string => JSON.stringify(text).replace(/[\x7f-\uffff]/g, unicodeEscape);
  const rows = entries
    .map(([path = "", md5]) => ({ order: Buffer.from(path), text: `{"md5": "${md5}", "relpath": ${quoted(path)}}` }))
    .sort((a, b) => Buffer.compare(a.order, b.order));
  return `${bytesHash(Buffer.from(`[${rows.map(({ text }) => text).join(", ")}]`), "md5")}.dir`;
}
