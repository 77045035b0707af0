// `dvc.lock`: what each stage read and wrote when it last ran. It says nothing about which stages exist.

import type { Hash } from "../../../model/component.ts";
import { type Finding, FindingLog, isError } from "../../../syntax/finding.ts";
import { child, entriesOf, itemsOf, type Node, textOf } from "../../../syntax/node.ts";
import type { Parsed } from "../../../syntax/parse.ts";
import { cached } from "../../../util/collections.ts";
import { onlyDocument } from "./documents.ts";
import { hashIn } from "./hashes.ts";
import { resolvePath } from "./paths.ts";
import { lockOf } from "./project.ts";
import type { FileReading } from "./reading.ts";
import { YAML } from "./scalars.ts";
import { checkLock } from "./shapes.ts";

export interface Lock {
  file: string;
  exists: boolean;
  /** By name. Undefined when the lock cannot be read. */
  stages?: ReadonlyMap<string, Node>;
}

interface Content {
  stages?: ReadonlyMap<string, Node>;
  findings: readonly Finding[];
}

/** Both revisions mostly have the same lock, and it may be large. */
const contents = new WeakMap<Parsed, Content>();

export async function readLock(reading: FileReading): Promise<Lock> {
  const file = lockOf(reading.log.source.file);
  if (!reading.consult(file)) return { file, exists: false, stages: new Map() };
  const parsed = await reading.files.parse(file, YAML);
  const content = cached(contents, parsed, () => contentOf(parsed));
  reading.adopt(content.findings);
  return { file, exists: true, stages: content.stages };
}

function contentOf(parsed: Parsed): Content {
  const conflict = parsed.source.text.search(/^(<{7}|>{7}) /m);
  // The limits are pipegate's own, and DVC has none.
  const log = new FindingLog(parsed.source, conflict < 0 ? parsed.findings.filter(isRefusal) : []);
  if (conflict >= 0) {
    log.error(
      "dvc/lock-conflict",
      conflict,
      "DVC cannot load a lock with a merge conflict in it. Resolve the conflict.",
    );
  }
  if (conflict >= 0 || !parsed.readable) return { findings: log.findings };
  const root = onlyDocument(parsed, log);
  const isOld = root.type === "map" && !child(root, "schema") && !child(root, "stages");
  if (isOld) {
    const message = "The lock has no `schema`, as in DVC 1, and DVC 3 refuses that. Delete it, and run `dvc commit`.";
    log.warning("dvc/old-lock", 0, message);
  } else checkLock(root, log);
  const stages = entriesOf(isOld ? root : child(root, "stages"));
  return { stages: log.findings.some(isError) ? undefined : stages, findings: log.findings };
}

function isRefusal({ rule }: Finding): boolean {
  return rule.startsWith("syntax/");
}

/** The `deps` or `outs` of an entry, by path from the repository's root. The lock spells them from the stage's `wdir`. */
export function recordedHashes(record: Node | undefined, field: string, wdir: string): Map<string, Hash> {
  const hashes = new Map<string, Hash>();
  for (const entry of itemsOf(child(record, field))) {
    const [path, hash] = [textOf(child(entry, "path")), hashIn(entry)];
    if (path !== undefined && hash) hashes.set(resolvePath(wdir, path).path, hash);
  }
  return hashes;
}
