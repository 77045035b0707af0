// One team's story, told by a seed: what they commit, what they run, what they do by hand, and what goes wrong.
import path from "node:path";
import { Judge } from "./judge.js";
import { outageOf } from "./outage.js";
import { Random } from "./random.js";
import { FILE_NAMES, mainFileOf } from "./repository.js";
import { World } from "./world.js";

const A_WHILE = 120_000;

/** Gives the story's lines, the first promise that was broken if any, and how each target's part of each run ended. */
export async function playHistory(seed) {
  const history = new History(new Random(seed), seed % 5 === 0);
  try {
    await history.play();
    return history.summary();
  } catch (error) {
    return { ...history.summary(), broken: error.promise ? `${error.promise}: ${error.message}` : error.stack };
  }
}

function setupOf(random) {
  const delivery = random.weighted({ directory: 6, "per-node": 2, command: 1, sent: 1 });
  return {
    delivery,
    folders: delivery === "directory" && random.chance(0.4) ? ["red", "blue"] : ["red"],
    urls: Array.from({ length: random.pick([1, 2, 2, 3, 4]) }, (_, index) => `http://127.0.0.1:${9000 + index}`),
    directory: path.resolve("/srv/conf"),
    batch: random.pick([1, 1, 2, [1, "50%"], "100%"]),
    verify: random.weighted({ sha256: 7, content: 2, none: 1 }),
    loading: random.pick(["in turn", "exclusive", "background"]),
    hasHealth: random.chance(0.35),
    canRestart: random.chance(0.5),
  };
}

class History {
  #lines = [];
  #outcomes = [];

  /** Only a history that `hasIncidents` has freezes and outages, so that the others get far enough to go wrong. */
  constructor(random, hasIncidents) {
    this.hasIncidents = hasIncidents;
    this.random = random;
    this.world = new World(random, setupOf(random));
    this.judge = new Judge(this.world);
    this.#say(JSON.stringify(this.world.setup));
  }

  summary() {
    return { lines: this.#lines, outcomes: this.#outcomes };
  }

  async play() {
    const { random, world } = this;
    while (random.chance(0.3)) this.placeByHand();
    await this.ship();
    for (let steps = random.between(3, 9); steps > 0; steps--) {
      const step = random.weighted({
        ...{ ship: 10, deploy: 2, rerun: 0.7, rollback: 4, status: 0.7, revert: 0.7, rename: 0.7, breakConfig: 0.3 },
        ...{ placeByHand: 1.5, drift: 1, stopNode: 1, startNodes: world.nodes.every(({ isUp }) => isUp) ? 0 : 3 },
        ...(this.hasIncidents && { rerun: 2, rollback: 6, freeze: 2 }),
      });
      await this[step]();
      if (random.chance(0.3)) this.startNodes();
    }
    await this.converge();
  }

  async ship() {
    const { random } = this;
    do this.#edit(random.weighted({ edit: 6, add: 3, remove: 1.5, move: 1.5, spoil: 2.5, port: 1 }));
    while (random.chance(0.3));
    this.#commit();
    await this.deploy();
  }

  deploy() {
    return this.#run("deploy", { force: this.random.chance(0.12), targets: this.#someTargets() });
  }

  /** The job of an older commit runs again. */
  rerun() {
    const { commits, head } = this.world.repository;
    const names = ({ targets }) => Object.values(targets).map(({ name }) => name);
    const alike = commits.filter((commit) => `${names(commit)}` === `${names(head)}`);
    return this.#run("deploy", {}, { head: this.random.pick(alike) });
  }

  rollback() {
    const { random, world } = this;
    const to = random.chance(0.3) ? random.pick(world.repository.commits).sha : undefined;
    return this.#run("rollback", { to, force: random.chance(0.4), targets: this.#someTargets() });
  }

  status() {
    return this.#run("status", {}, { isCalm: true });
  }

  async freeze(action = this.random.weighted({ freeze: 2, unfreeze: 1 }), targets = this.#someTargets()) {
    const options = { action, reason: "an incident", targets };
    this.#say(`${action} ${targets ?? "all"}`);
    const { report } = await this.world.run({ command: "freeze", options, head: this.world.repository.head });
    this.judge.froze(report);
  }

  async revert() {
    const { repository } = this.world;
    const { targets } = this.random.pick(repository.commits.slice(-3));
    for (const [folder, { files }] of Object.entries(targets)) repository.draft[folder].files = structuredClone(files);
    this.#commit();
    await this.deploy();
  }

  async rename() {
    const { repository, setup } = this.world;
    const folder = this.random.pick(setup.folders);
    repository.draft[folder].name = `${folder}${repository.commits.length}`;
    await this.ship();
  }

  async breakConfig() {
    this.#commit({ isConfigBroken: true });
    await this.rollback();
    this.#commit();
  }

  placeByHand() {
    const { disk, setup, repository } = this.world;
    const name = this.random.pick([...FILE_NAMES, "theirs.yml", mainFileOf("red")]);
    if (setup.delivery !== "directory" || name in disk.list(setup.directory)) return;
    // Where the file of a commit is missing, this would be drift.
    if (repository.commits.some(({ contents }) => Object.values(contents).some((content) => name in content))) return;
    const text = `theirs: ${repository.newValue()}\n`;
    disk.put(setup.directory, name, text, 0o640);
    this.judge.placed(name, text);
    this.#say(`${name} is placed by hand`);
    this.#reloadByHand(this.world.nodes.filter(() => this.random.chance(0.8)));
  }

  /** Someone changes what a node has loaded, through its files or behind their back. */
  drift() {
    const { disk, setup, nodes, repository } = this.world;
    const node = this.random.pick(nodes);
    const name = this.random.pick(Object.keys(node.loaded));
    if (!name || !node.isWell || node.isLoading || /refused|fatal/.test(JSON.stringify(this.world.filesOf(node))))
      return;
    const text = `${node.loaded[name].replace(/^(drift|flaw).*\n/gm, "")}drift: ${repository.newValue()}\n`;
    const isOnDisk = setup.delivery === "directory" && this.random.chance(0.5) && name in disk.list(setup.directory);
    this.#say(`${name} drifts on ${node.url}${isOnDisk ? ", and on the disk" : ""}`);
    if (!isOnDisk) return node.load({ ...node.loaded, [name]: text });
    disk.put(setup.directory, name, text);
    this.judge.edited(name, text);
    this.#reloadByHand([node]);
  }

  stopNode() {
    const node = this.random.pick(this.world.nodes);
    node.die();
    node.isOffline = this.random.chance(0.6);
    this.#say(`${node.url} ${node.isOffline ? "goes offline" : "dies"}`);
  }

  startNodes() {
    for (const node of this.world.nodes.filter(({ isUp }) => !isUp)) {
      node.isOffline = false;
      this.#say(`${node.url} ${node.start() ? "is back" : "does not start"}`);
    }
  }

  /** With all trouble over, one deploy must set everything right. Only a hold or a restart may call for force. */
  async converge() {
    const { world } = this;
    this.#say("All is well from here on");
    world.isKind = true;
    do world.clock.pass(A_WHILE);
    while (world.nodes.some(({ isLoading }) => isLoading));
    for (const node of world.nodes) node.sickAt = undefined;
    this.startNodes();
    if (this.hasIncidents) await this.freeze("unfreeze", []);
    let report = await this.#run("deploy", {}, { isCalm: true });
    if (report?.deployments.some(({ outcome }) => outcome === "held" || outcome === "restart-required")) {
      report = await this.#run("deploy", { force: true }, { isCalm: true });
    }
    this.judge.converged(report);
  }

  #edit(kind) {
    const { random } = this;
    const { repository, setup } = this.world;
    const folder = random.pick(setup.folders);
    const { files } = repository.draft[folder];
    const name = random.pick(Object.keys(files));
    const isTaken = (some) => Object.values(repository.draft).some((target) => some in target.files);
    const free = random.pick(FILE_NAMES.filter((some) => !isTaken(some)));
    const other = repository.draft[setup.folders.find((some) => some !== folder)];
    if (random.chance(0.75)) for (const target of Object.values(repository.draft)) mend(target);
    if (kind === "add" && free) files[free] = repository.newFile();
    else if (kind === "port") files[mainFileOf(folder)].port = repository.newValue();
    else if (kind === "spoil") {
      files[name].flaw = `${random.pick(["refused", "slow", "fatal", "lethal", "leak"])}-${repository.newValue()}`;
    } else if ((kind === "remove" || kind === "move") && name !== mainFileOf(folder)) {
      if (kind === "move" && other) other.files[name] = files[name];
      delete files[name];
    } else files[name][random.pick(["size", "rate", "note"])] = repository.newValue();
  }

  #commit(options) {
    const { repository } = this.world;
    repository.commit(options);
    const { sha, targets, isConfigBroken } = repository.head;
    this.#say(`commit ${sha.slice(0, 7)}${isConfigBroken ? " breaks the config" : ` ${JSON.stringify(targets)}`}`);
  }

  #someTargets() {
    const names = Object.values(this.world.repository.draft).map(({ name }) => name);
    return names.length > 1 && this.random.chance(0.15) ? [this.random.pick(names)] : undefined;
  }

  #reloadByHand(nodes) {
    for (const node of nodes.filter(({ isUp, isLoading }) => isUp && !isLoading)) {
      const files = this.world.filesOf(node);
      if (!JSON.stringify(files).includes("refused")) node.load(files);
    }
  }

  async #run(command, options, { head = this.world.repository.head, isCalm = false } = {}) {
    const { random, world, judge } = this;
    const kind = isCalm ? "none" : random.weighted({ none: 10, kill: 2, cancel: 1, failure: 1, crash: 1, trouble: 3 });
    const request = { command, options, head, mishap: { kind, step: random.between(1, 8 + 5 * world.nodes.length) } };
    request.outage = this.hasIncidents && !isCalm ? outageOf(random, world, head) : undefined;
    if (request.outage) this.#say(`outage ${JSON.stringify(request.outage)}`);
    const ailing = kind === "trouble" ? random.pick(world.nodes) : undefined;
    if (ailing) ailing.trouble = random.pick(["deaf", "broken", "mute", "slow", "flaky", "hangs"]);
    const mishap = ailing ? `${ailing.url} is ${ailing.trouble}` : `${kind} at step ${request.mishap.step}`;
    this.#say(
      `${command} ${JSON.stringify(options)} at ${head.sha.slice(0, 7)}${kind === "none" ? "" : `; ${mishap}`}`,
    );

    const before = judge.begin();
    const result = await world.run(request);
    const { report, error } = result;
    if (ailing) ailing.trouble = undefined;
    for (const line of report ? linesOf(report) : [error?.message ?? "killed"]) this.#say(`  ${line}`);
    for (const { url, isUp, loaded } of world.nodes) this.#say(`  ${url} ${isUp ? JSON.stringify(loaded) : "is down"}`);
    for (const { outcome, verified } of report?.deployments ?? [])
      this.#outcomes.push(verified ? `${outcome}, verified` : outcome);
    if (!report && !error) this.#outcomes.push("killed");
    judge.ran(request, result, before);
    // The next run may well begin while a load of this one is still under way.
    world.clock.pass(random.chance(0.15) ? 500 : A_WHILE);
    judge.settled();
    return report;
  }

  #say(line) {
    this.#lines.push(line);
  }
}

function mend({ files }) {
  for (const fields of Object.values(files)) delete fields.flaw;
}

function linesOf({ deployments, targets }) {
  return (deployments ?? targets).flatMap(({ target, outcome, state, reason = "", notes = [], nodes }) => [
    [`${target}: ${outcome ?? state}.`, reason, ...notes].join(" "),
    ...nodes.map(({ url, ...said }) => `  ${url} ${JSON.stringify(said)}`),
  ]);
}
