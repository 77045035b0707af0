// Results as the commands return them, for the reporters' tests to vary.
import { isSuccess } from "../../src/deploy/result.ts";
import { code } from "../../src/util/words.ts";

export const LINKS = {
  manual: (topic) => `https://git.example/docs/${topic}.md`,
  lineUrl: (file, line, side) => `https://git.example/${side}/${file}#L${line}`,
  fullReportUrl: "https://git.example/run",
};

export function findingOf(fields) {
  const place = { target: "app", file: "conf/a.yml", line: 3, column: 7 };
  return { rule: "schema/type", severity: "error", message: "`workers` must be a number.", ...place, ...fields };
}

export function changeOf(fields) {
  return {
    id: "3fa9c2d1",
    target: "app",
    file: "conf/a.yml",
    line: 2,
    type: "pipeline",
    name: "load",
    action: "modified",
    breaking: false,
    breaks: [],
    effect: "reload",
    notes: [],
    fields: [{ path: "workers", action: "modified", before: "2", after: "4" }],
    ...fields,
  };
}

/** A word for each number, as messages that differ only in a number have one cause. */
export function wordOf(number) {
  return String(number).replace(/\d/g, (digit) => "ghijklmnop"[digit]);
}

export function editOf(after, path = "workers") {
  return { path, action: "modified", before: "2", after: String(after) };
}

export function removalOf(fields) {
  const breaks = ["Whatever still uses it will not find it."];
  return changeOf({ action: "removed", breaking: true, breaks, fields: [], content: "workers: 2\n", ...fields });
}

export function impactOf(name, source, link = source) {
  const address = { target: "app", file: "dvc.yaml", type: "stage" };
  return { ...address, name, line: 9, via: { ...address, name: source, link } };
}

export function planOf(fields = {}) {
  return {
    schemaVersion: 1,
    command: "plan",
    ok: !fields.findings?.some(({ severity }) => severity === "error"),
    targets: [{ name: "app", kind: "generic", files: 1 }],
    checks: [{ target: "app", name: "syntax", status: "passed" }],
    findings: [],
    rules: {},
    notices: [],
    changes: [],
    unchanged: 0,
    impact: [],
    ...fields,
  };
}

export function times(count, make) {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** A plan with every part, in which `text` stands wherever users' text can. */
export function planSaying(text) {
  const address = { target: text, file: text, type: text, name: text };
  const fields = [
    { path: text, action: "modified", before: text, after: text },
    { path: "", action: "added", after: text },
    { path: text, action: "moved", before: "1", after: "2" },
    { path: text, action: "modified", lines: ["@@ line 1 @@", ` ${text}`, `-${text}`, `+${text}`] },
  ];
  const reader = (name) => ({ ...address, name, line: 1, via: { ...address, link: `${text}.` } });
  return planOf({
    targets: [{ name: text, kind: "generic", files: 1, runtime: text }],
    checks: [{ target: text, name: text, status: "skipped", reason: text }],
    findings: [
      ...times(2, () => findingOf({ ...address, severity: "warning", rule: text, message: text })),
      ...times(7, (line) => findingOf({ ...address, line, severity: "warning", message: `See ${code(text + line)}.` })),
    ],
    rules: { [text]: text, "schema/type": text },
    unchecked: times(5, () => ({ file: text, kind: text, reason: text })),
    notices: [text, `Before \`${text}\`${text} after.`],
    changes: [
      changeOf({ ...address, fields, notes: [text] }),
      changeOf({ ...address, action: "renamed", from: text, effect: "restart", notes: [text] }),
      removalOf({ ...address, breaks: [text], content: text, accepted: true }),
      ...times(3, (index) => removalOf({ ...address, name: text + index, breaks: [text], content: text })),
      ...times(2, (index) => changeOf({ ...address, effect: "manual", fields: [editOf(text + index)] })),
      ...times(3, (index) => changeOf({ ...address, name: text + index, fields: [...fields, editOf(index, text)] })),
      ...times(5, (index) => changeOf({ ...address, type: "stage", name: `m${text.replaceAll("@", "")}@${index}` })),
    ],
    impact: [reader(`${text}1`), reader(`${text}2`)],
  });
}

export const [OLD, NEW] = ["a", "b"].map((digit) => digit.repeat(40));

export function nodeOf(fields) {
  return { url: "http://one:9000", runs: "new", verified: true, ...fields };
}

export function deploymentOf(fields) {
  const scope = { target: "app", environment: "production", from: OLD, to: NEW };
  return {
    ...scope,
    outcome: "deployed",
    verified: true,
    nodes: [nodeOf()],
    changes: [],
    leftToDo: [],
    notes: [],
    ...fields,
  };
}

export function rolloutOf(deployments, fields) {
  const ok = deployments.every(({ outcome }) => isSuccess(outcome));
  return {
    schemaVersion: 1,
    command: "deploy",
    ok,
    checks: [],
    findings: [],
    rules: {},
    notices: [],
    deployments,
    ...fields,
  };
}

export function pastOf(fields) {
  const scope = { id: "1", target: "app", environment: "production", commit: NEW, time: "2030-01-02T03:04:05.678Z" };
  return { ...scope, action: "deploy", actor: "ci", outcome: "deployed", verified: true, live: false, ...fields };
}

export function statusOf(fields, ok = true) {
  const nodes = [{ url: "http://one:9000", state: "live" }];
  const target = { target: "app", environment: "production", state: "live", live: pastOf(), nodes, ...fields };
  return { schemaVersion: 1, command: "status", ok, targets: [target] };
}

export function historyOf(fields) {
  return { schemaVersion: 1, command: "history", ok: true, deployments: [], versions: [], notices: [], ...fields };
}

export function rolloutSaying(text) {
  const { findings, notices, changes } = planSaying(text);
  const said = { target: text, environment: text, reason: text, commands: [text], leftToDo: [text], notes: [text] };
  const nodes = [nodeOf({ url: text, detail: text })];
  return rolloutOf([deploymentOf({ ...said, outcome: "failed", nodes, changes: changes.slice(0, 1) })], {
    findings,
    notices,
  });
}

export function statusSaying(text) {
  const live = pastOf({ commit: text, actor: text, time: text, only: [text] });
  return statusOf({
    target: text,
    environment: text,
    reason: text,
    live,
    nodes: [{ url: text, state: "live", detail: text }],
  });
}

export function historySaying(text) {
  const deployments = [
    pastOf({ target: text, environment: text, commit: text, actor: text, time: text, only: [text] }),
  ];
  return historyOf({
    deployments,
    versions: [{ target: text, name: text, version: 1, active: true }],
    notices: [text],
  });
}
