// `check` and `plan` in this process, on files in memory: far quicker than a repository on disk, for tables of cases.
import { check } from "../../src/commands/check.ts";
import { graph } from "../../src/commands/graph.ts";
import { planCommits } from "../../src/commands/plan.ts";
import { Snapshot } from "../../src/snapshot/snapshot.ts";
import { bytesOf } from "./project.js";

export { configOf } from "./project.js";

export async function snapshotOf(files) {
  const present = Object.entries(files).filter(([, content]) => content !== null);
  const snapshot = Snapshot.of(present.map(([name, content]) => [name, bytesOf(content)]));
  await Promise.all(snapshot.paths.map((path) => snapshot.digest(path)));
  return snapshot;
}

function workspaceOf(before, after) {
  return { root: ".", relative: (path) => path, at: () => snapshotOf(before), workingTree: () => snapshotOf(after) };
}

export function checkFiles(files, options) {
  return check(workspaceOf({}, files), options);
}

/** Without a `cache` among the options, no output index is kept. */
export async function graphOf(files, options) {
  const cache = { read() {}, replace() {} };
  return graph(workspaceOf({}, files), await snapshotOf(files), { cache, ...options });
}

/** Plans the change that `edits` make to `files`; null deletes a file. */
export function planEdits(files, edits, options = {}) {
  return planCommits(workspaceOf(files, { ...files, ...edits }), { base: "base" }, options);
}

/** Each finding as "severity rule file:line". */
export function findingsOf({ findings }) {
  return findings.map(({ severity, rule, file, line }) => `${severity} ${rule} ${file}:${line}`);
}

/** Each change as "action type name". */
export function changesOf({ changes }) {
  return changes.map(({ action, type, name }) => `${action} ${type} ${name}`);
}

/** Each changed field as "action path: before -> after". */
export function fieldsOf({ changes }) {
  const fields = changes.flatMap((change) => change.fields);
  return fields.map(({ action, path, before = "", after = "" }) => `${action} ${path}: ${before} -> ${after}`.trim());
}

/** Each check's status by its name, with the reason for a skip. */
export function checksOf({ checks }) {
  return Object.fromEntries(checks.map(({ name, status, reason }) => [name, reason ? `${status}: ${reason}` : status]));
}
