// All that pipegate touches, in memory: a repository, a ledger, a disk, a network and some services.
import path from "node:path";
import { deploy } from "../../src/commands/deploy.ts";
import { setFreeze } from "../../src/commands/freeze.ts";
import { rollback } from "../../src/commands/rollback.ts";
import { status } from "../../src/commands/status.ts";
import { Unreachable, Unsettled } from "../../src/model/runtime-errors.ts";
import { UsageError } from "../../src/util/errors.ts";
import { Clock } from "./clock.js";
import { Disk } from "./disk.js";
import { during } from "./outage.js";
import { Repository } from "./repository.js";
import { Service } from "./service.js";

const COMMANDS = { deploy, rollback, status, freeze: setFreeze };
const WORKSPACE = { root: path.resolve("/checkout"), relative: (typed) => typed };

export class World {
  clock = new Clock();
  disk = new Disk((file) => this.#change(file));
  /** Flaws in the files have no effect any more. */
  isKind = false;
  #records = [];
  #freezes = [];
  #run;

  constructor(random, setup) {
    this.random = random;
    this.setup = setup;
    this.repository = new Repository(setup);
    this.nodes = setup.urls.map((url) => new Service(this, url));
    this.disk.makeFolder(setup.directory);
  }

  filesOf(node) {
    return this.setup.delivery === "directory" ? this.disk.list(this.setup.directory) : node.files;
  }

  /**
   * Runs a command. At its `mishap.step`th effect it is killed or cancelled, that effect fails, or a node dies. The
   * result has the `report` unless it was killed or gave a usage `error`, and when it last acted on a node or its files.
   */
  async run({ command, options, head, mishap, outage }) {
    const run = { mishap, steps: 0, controller: new AbortController(), isOver: false };
    this.#run = run;
    const caller = {
      actor: "simulation",
      env: {},
      signal: run.controller.signal,
      ...during(outage, { commits: this.repository.checkout(head), ledger: this.#ledger(run) }),
      host: this.#host(run),
    };
    const end = (result) => run.isOver || Object.assign(run, result, { isOver: true });
    COMMANDS[command](WORKSPACE, options, caller).then(
      (report) => end({ report }),
      (error) => end({ error }),
    );
    await this.clock.runUntil(() => run.isOver);
    if (run.error && !(run.error instanceof UsageError)) throw run.error;
    return { report: run.report, error: run.error, actedAt: run.actedAt, deadBeforehand: run.deadBeforehand };
  }

  /** Comes before each effect. Returns whether this one is to fail. A process that is dead has none. */
  #step(run) {
    const kind = ++run.steps === run.mishap?.step ? run.mishap.kind : undefined;
    if (kind === "kill") run.isOver = true;
    if (run.isOver) throw new Error("The process is dead.");
    if (kind === "cancel") run.controller.abort();
    if (kind === "crash") {
      const node = this.random.pick(this.nodes);
      node.die();
      if (run.actedAt === undefined) run.deadBeforehand = node;
    }
    return kind === "failure";
  }

  #change(file) {
    if (this.#step(this.#run)) throw new Error("ENOSPC: no space left on device");
    if (file.startsWith(this.setup.directory + path.sep)) this.#run.actedAt = this.clock.now;
  }

  /** `begin` gets the two ways to settle. Nothing settles for a dead process. */
  #wait(run, signal, begin) {
    return new Promise((resolve, reject) => {
      if (run.isOver) return;
      signal?.throwIfAborted();
      const cancel = () => reject(signal.reason);
      const settle = (how) => (value) => {
        signal?.removeEventListener("abort", cancel);
        if (!run.isOver) how(value);
      };
      signal?.addEventListener("abort", cancel);
      begin(settle(resolve), settle(reject));
    });
  }

  #host(run) {
    const { clock, disk } = this;
    const staged = new Map();
    return {
      disk,
      now: () => clock.now,
      sleep: (milliseconds, signal) => this.#wait(run, signal, (resolve) => clock.after(milliseconds, resolve)),
      send: (request) => this.#wait(run, request.signal, (...ways) => this.#send(run, request, ...ways)),
      stage({ files }) {
        const folder = `staged-${staged.size}`;
        staged.set(folder, Object.fromEntries(Array.from(files, ([name, bytes]) => [name, `${bytes}`])));
        return { folder, holder: folder, wasRead: () => true, remove() {} };
      },
      run: ({ argv: [program], env, signal }) =>
        this.#wait(run, signal, (resolve) => {
          const nodes = this.nodes.filter(({ url }) => [url, ""].includes(env.PIPEGATE_URL));
          const works = nodes.every((node) => this.#execute(run, program, node, staged.get(env.PIPEGATE_DIR)));
          clock.after(50, () =>
            resolve({ stdout: Buffer.alloc(0), stderr: "", failure: works ? undefined : "failed" }),
          );
        }),
    };
  }

  #send(run, request, resolve, reject) {
    const node = this.nodes.find(({ url }) => url === request.url.origin);
    if (this.#step(run) || !node.isUp) return reject(new Unreachable("No connection could be made."));
    if (request.method !== "GET") run.actedAt = this.clock.now;
    const callOff = this.clock.after(request.timeout, () => reject(new Unsettled("There was no answer.")));
    node.handle(request, (status, body) => {
      callOff();
      if (status) resolve({ status, headers: {}, bytes: Buffer.from(JSON.stringify(body)) });
      else reject(new Unsettled("The connection broke."));
    });
  }

  /** `sync` mirrors the files to a node's disk, and one that fails has copied some. */
  #execute(run, program, node, files) {
    const fails = this.#step(run);
    if (node.isOffline && (program === "restart" || this.setup.delivery === "per-node")) return false;
    run.actedAt = this.clock.now;
    if (program === "restart") return !fails && node.start();
    node.files = fails ? { ...node.files, ...Object.fromEntries(Object.entries(files).slice(0, 1)) } : files;
    return !fails;
  }

  #ledger(run) {
    const recent = async () => this.#records.toReversed();
    const write = async (change) => {
      if (this.#step(run)) throw new Error("The ledger does not answer.");
      return change();
    };
    return {
      recent,
      search: recent,
      read: async ({ target }) => (await recent()).filter(({ start }) => start.target === target),
      freezes: async () => this.#freezes.toReversed(),
      addFreeze: async (freeze) => this.#freezes.push(freeze),
      lock: async () => async () => {},
      begin: (start) =>
        write(() => {
          const id = String(this.#records.length);
          this.#records.push({ id, start: JSON.parse(JSON.stringify(start)), ending: async () => undefined });
          return id;
        }),
      end: (id, ending) => write(() => Object.assign(this.#records[id], { ending: async () => ending })),
    };
  }
}
