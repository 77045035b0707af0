import { Snapshot } from "../../src/snapshot/snapshot.ts";
import { HOLD, TIMEOUT } from "./service.js";

export const FILE_NAMES = ["a.yml", "b.yml", "sub/c.yml", "d.conf"];
const FIELDS = ["size", "rate", "note"];

/** A target keeps its folder of the repository through renames: `red`, `red1` and `red2` all have `red/`. */
export const folderOf = (target) => target.replace(/\d+$/, "");
export const mainFileOf = (folder) => `${folder}.yml`;

/** A history without branches. Every value that it writes is new, so a line tells which change it came from. */
export class Repository {
  commits = [];
  /** What the next commit will have: each target's name, and the fields of each of its files. */
  draft = {};
  #values = 0;
  #parsed = new Map();

  constructor(setup) {
    this.setup = setup;
    for (const folder of setup.folders) {
      this.draft[folder] = {
        name: folder,
        files: { [mainFileOf(folder)]: { ...this.newFile(), port: this.newValue() } },
      };
    }
  }

  get head() {
    return this.commits.at(-1);
  }

  newValue() {
    return `v${++this.#values}x`;
  }

  newFile() {
    return Object.fromEntries(FIELDS.map((field) => [field, this.newValue()]));
  }

  commit({ isConfigBroken = false } = {}) {
    const targets = structuredClone(this.draft);
    const contents = mapValues(targets, ({ files }) => mapValues(files, textOf));
    const sha = String(this.commits.length + 1)
      .padEnd(7, "c")
      .padEnd(40, "0");
    this.commits.push({ sha, targets, contents, isConfigBroken });
  }

  /** The texts of a target's files in a commit, by name. */
  contentOf(target, sha) {
    return this.commits.find((commit) => commit.sha === sha)?.contents[folderOf(target)];
  }

  /** What pipegate sees of it, with `head` checked out. */
  checkout(head) {
    const position = (sha) => this.commits.findIndex((commit) => commit.sha === sha);
    return {
      find: async (revision) => (revision === "HEAD" ? head : this.commits[position(revision)])?.sha,
      at: async (sha) => this.#snapshotOf(this.commits[position(sha)]),
      isAncestor: async (older, newer) => position(older) < position(newer),
    };
  }

  #snapshotOf(commit) {
    if (commit.snapshot) return commit.snapshot;
    const targets = Object.entries(commit.targets).map(([folder, { name }]) => [name, targetOf(folder, this.setup)]);
    const config = { version: commit.isConfigBroken ? "one" : 1, targets: Object.fromEntries(targets) };
    const files = Object.entries(commit.contents).flatMap(([folder, content]) =>
      Object.entries(content).map(([name, text]) => [`${folder}/${name}`, text]),
    );
    const entries = [["pipegate.yml", JSON.stringify(config)], ...files].map(([stored, id]) => [
      stored,
      { stored, id, mode: "file" },
    ]);
    commit.snapshot = new Snapshot(new Map(entries), { load: async ({ id }) => Buffer.from(id) }, this.#parsed);
    return commit.snapshot;
  }
}

function textOf(fields, name) {
  const lines = Object.entries(fields).map(([field, value]) => `${field}: ${value}\n`);
  // A diff of text would take neighbouring lines for one change.
  return (name.endsWith(".conf") ? lines.map((line, index) => `[part ${index}]\n${line}`) : lines).join("");
}

function targetOf(folder, { urls, delivery, directory, verify, hasHealth, canRestart, batch }) {
  const publish = {
    directory: { directory },
    command: { command: ["sync"] },
    "per-node": { command: ["sync"], "per-node": true },
  };
  const deploy = {
    runtime: "http",
    urls,
    publish: publish[delivery],
    reload: delivery === "sent" ? { method: "PUT", path: "/files/{file}", body: "file" } : { path: "/reload" },
    verify: verify === "none" ? undefined : { path: "/config", field: "files", equals: verify, ignore: ["note"] },
    health: hasHealth ? { path: "/ready", hold: `${HOLD}ms` } : undefined,
    restart: canRestart ? { command: ["restart"] } : undefined,
    batch,
    timeout: `${TIMEOUT}ms`,
    interval: "1500ms",
  };
  return { kind: "generic", files: [`${folder}/**`], root: folder, restart: ["port"], deploy };
}

function mapValues(object, change) {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));
}
