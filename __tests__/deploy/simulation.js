// A repository, a clock, a network and a fleet in memory. Only the ledger's file and the staged files are real.
import { FileLedger } from "../../src/deploy/ledger/file.ts";
import { Unreachable, Unsettled } from "../../src/model/runtime-errors.ts";
import { configOf, Project } from "../support/project.js";
import { snapshotOf } from "../support/review.js";
import { filesIn, sha256 } from "../support/service.js";

class Crash extends Error {}

export class Simulation {
  published = {};
  #state;
  #time = 0;
  #commits = [];
  #folder = new Project();
  #faultRate = 0;
  #isDead = false;
  #cancel;

  constructor(seed) {
    this.#state = seed * 2654435761;
    this.nodes = Array.from({ length: 1 + (seed % 4) }, () => ({ disk: {}, live: {}, downFor: 0, lagFor: 0 }));
  }

  chance(probability) {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) >>> 0;
    return this.#state / 2 ** 32 < probability;
  }

  /** A commit that edits one file, and may add or remove another. */
  commit() {
    const number = this.#commits.length + 1;
    const content = {
      "app.yml": `release: ${number}\n`,
      ...(this.chance(0.5) && { [`extra${number % 2}.yml`]: `since: ${number}\n` }),
    };
    this.#commits.push({ sha: String(number).padStart(40, "a"), content });
  }

  contentOf(sha) {
    return this.#commits.find((commit) => commit.sha === sha)?.content;
  }

  running() {
    return this.nodes.map(({ live }) => live);
  }

  /** The command's report; undefined when the process was killed. */
  async run(command, options, faultRate) {
    const controller = new AbortController();
    const unlocks = [];
    [this.#faultRate, this.#isDead, this.#cancel] = [faultRate, false, () => controller.abort()];
    for (const node of this.nodes) Object.assign(node, { downFor: 0, lagFor: 0 });
    const workspace = { root: this.#folder.root, relative: (path) => path };
    const operator = {
      actor: "test",
      env: {},
      signal: controller.signal,
      host: this.#host(),
      commits: this.#history(),
      ledger: this.#ledger(unlocks),
    };
    try {
      const report = await command(workspace, options, operator);
      return this.#isDead ? undefined : report;
    } catch (error) {
      if (this.#isDead) return undefined;
      throw error;
    } finally {
      await Promise.all(unlocks.map((unlock) => unlock()));
    }
  }

  #fault(share) {
    return this.chance(this.#faultRate * share);
  }

  /** Does `effect`, unless the process dies just before; it may also die just after. A dead process does nothing more. */
  async #step(effect, signal) {
    if (this.#fault(0.05)) this.#cancel();
    signal?.throwIfAborted();
    this.#isDead ||= this.#fault(0.05);
    if (this.#isDead) throw new Crash();
    const result = await effect();
    this.#isDead ||= this.#fault(0.05);
    if (this.#isDead) throw new Crash();
    return result;
  }

  #host() {
    return {
      now: () => this.#time,
      sleep: (milliseconds, signal) => this.#step(() => (this.#time += milliseconds), signal),
      send: (request) => this.#step(() => this.#answer(request), request.signal),
      run: (request) => this.#step(() => this.#publish(request), request.signal),
    };
  }

  #publish({ env }) {
    const files = filesIn(env.PIPEGATE_DIR);
    const isCutShort = this.#fault(0.5);
    this.published = isCutShort ? { ...this.published, "app.yml": files["app.yml"] } : files;
    for (const node of this.nodes) if (this.#fault(1)) node.lagFor = this.chance(0.3) ? 100 : 2;
    return { stdout: Buffer.alloc(0), stderr: "", failure: isCutShort ? "exited with 1" : undefined };
  }

  #answer({ url, timeout }) {
    const node = this.nodes[Number(url.port) - 9000];
    const reply = (status, body) => ({ status, headers: {}, bytes: Buffer.from(JSON.stringify(body)) });
    if (this.#fault(0.2)) node.downFor = this.chance(0.3) ? 100 : 4;
    if (node.downFor-- > 0) throw new Unreachable("No connection could be made.");
    if (this.#fault(0.2)) {
      this.#time += timeout;
      throw new Unsettled("There was no answer.");
    }
    if (this.#fault(0.2)) return reply(429, {});
    if (this.#fault(0.3)) return reply(500, { error: "broken" });
    if (url.pathname === "/config")
      return reply(200, {
        files: Object.fromEntries(Object.entries(node.live).map(([name, text]) => [name, sha256(text)])),
      });
    if (this.#fault(0.5)) return reply(200, { ok: false });
    if (node.lagFor-- <= 0) node.disk = this.published;
    node.live = node.disk;
    if (this.#fault(0.5)) throw new Unsettled("The connection broke.");
    return this.#fault(0.3) ? reply(500, { error: "half applied" }) : reply(200, { ok: true });
  }

  #ledger(unlocks) {
    const ledger = new FileLedger(this.#folder.root);
    const write = (effect) =>
      this.#step(() => (this.#fault(0.2) ? Promise.reject(new Error("The disk is full.")) : effect()));
    return {
      read: (scope) => this.#step(() => ledger.read(scope)),
      lock: async (scope) => unlocks[unlocks.push(await ledger.lock(scope)) - 1],
      begin: (start) => write(() => ledger.begin(start)),
      end: (id, ending) => write(() => ledger.end(id, ending)),
    };
  }

  #history() {
    const deploy = {
      runtime: "http",
      urls: this.nodes.map((_, index) => `http://127.0.0.1:${9000 + index}`),
      publish: { command: ["sync"] },
      reload: { path: "/reload", expect: { ok: true } },
      verify: { path: "/config", field: "files" },
      timeout: "10s",
      interval: "1s",
    };
    const config = configOf({ kind: "generic", files: ["conf/*"], root: "conf", deploy });
    const position = (sha) => this.#commits.findIndex((commit) => commit.sha === sha);
    return {
      find: async (revision) => (revision === "HEAD" ? this.#commits.at(-1) : this.#commits[position(revision)])?.sha,
      at: (sha) =>
        snapshotOf({
          ...config,
          ...Object.fromEntries(Object.entries(this.contentOf(sha)).map(([name, text]) => [`conf/${name}`, text])),
        }),
      isAncestor: async (older, newer) => position(older) < position(newer),
    };
  }
}
