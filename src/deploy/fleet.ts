import path from "node:path";
import { sameRuntimeAs } from "../model/config.ts";
import type { Content, Release } from "../model/release.ts";
import type { OtherRelease } from "../model/runtime.ts";
import { cached } from "../util/collections.ts";
import { sha256 } from "../util/hash.ts";
import { code } from "../util/words.ts";
import type { Deployable, DeployContext } from "./context.ts";
import { Command } from "./io/commands.ts";
import { freezeOn, frozenNames } from "./ledger/freezes.ts";
import type { TargetHistory } from "./ledger/history.ts";
import { conclusiveHistory, historyOf, presentStarts, readRecords } from "./ledger/history.ts";
import type { Freeze } from "./ledger/ledger.ts";
import type { Inheritance } from "./ledger/renames.ts";
import { inheritanceOf, NO_INHERITANCE } from "./ledger/renames.ts";
import { endpointsOf } from "./nodes/endpoint.ts";
import { FleetNode } from "./nodes/node.ts";
import { Folder } from "./publish/folder.ts";
import { recallRelease } from "./release.ts";

/** A target's nodes, ready to be talked to, with what the ledger says of them. */
export class Fleet {
  readonly nodes: FleetNode[] = [];
  readonly notes: string[] = [];
  /** One of these, or a command for each node, gets the files to where the nodes read them. */
  folder?: Folder;
  publish?: Command;
  history: TargetHistory = { records: [], unsettled: [] };
  inheritance: Inheritance = NO_INHERITANCE;
  /** What the ledger says is live, as git has it. Absent too when git no longer does. */
  live?: Release;
  /** A restore clears it, because that must run to its end even after a cancellation. */
  signal: AbortSignal | undefined;
  /** For one request or command. It is shorter while a forced rollback finds out which nodes are down. */
  timeout: number;
  readonly #releases = new Map<string, Promise<Release | undefined>>();

  /** With no nodes yet. That is enough to ask what the ledger says. */
  constructor(
    readonly target: Deployable,
    readonly context: DeployContext,
  ) {
    this.signal = context.signal;
    this.timeout = target.deploy.timeout;
  }

  /** Contacts nothing, but finds every missing variable. One that is only looked at needs fewer of them. */
  static async connect(target: Deployable, context: DeployContext, { isReadOnly = false } = {}): Promise<Fleet> {
    const { variables } = context;
    const { publish } = target.deploy;
    const fleet = new Fleet(target, context);
    let place = "";
    if (publish && "command" in publish) {
      place = publish.command.join(" ");
      if (!isReadOnly && !publish.perNode) fleet.publish = new Command(publish.command, target, context, fleet);
    } else if (publish) {
      place = (isReadOnly ? variables.tryExpand(publish.directory) : variables.expand(publish.directory)) ?? "";
      if (place) fleet.folder = new Folder(path.resolve(context.home, place), publish.inPlace, context);
    }
    const endpoints = await endpointsOf(target, context);
    for (const endpoint of endpoints.length > 0 ? endpoints : [undefined]) {
      fleet.nodes.push(await FleetNode.connect(fleet, endpoint, place, isReadOnly));
    }
    return fleet;
  }

  /** Unless asked for all of it, reads only as far back as a deploy needs, which for most targets costs nothing. */
  async readHistory({ isWhole = false } = {}): Promise<this> {
    const { target, context, nodes } = this;
    const history =
      (isWhole ? undefined : await this.#recentHistory()) ??
      (await historyOf(await readRecords(context.ledger, { target: target.name, environment: context.environment })));
    this.inheritance = await inheritanceOf(
      { target, history, nodes, recall: (content) => this.recall(content) },
      context,
    );
    this.history = this.inheritance.renamed?.history ?? history;
    const start = this.history.live?.start;
    const live = start && (await this.recall(start.content));
    if (start && !live)
      this.note(`The live commit ${code(start.content.commit.slice(0, 7))} is not in this repository any more.`);
    this.live = live && { ...live, sameIn: [start.commit] };
    return this;
  }

  async #recentHistory(): Promise<TargetHistory | undefined> {
    const { target, context } = this;
    const isListed = (name: string): boolean => context.config.targets.some((other) => other.name === name);
    // It may be this target that was frozen, under an earlier name.
    if (!frozenNames(await context.freezes()).every(isListed)) return undefined;
    const latest = (await context.recentRecords()).filter(({ start }) => start.target === target.name);
    return conclusiveHistory(latest, this);
  }

  /** A commit that git no longer gives, though the nodes may have files from it. */
  async lostCommit(): Promise<string | undefined> {
    for (const { content } of presentStarts(this.history)) if (!(await this.recall(content))) return content.commit;
    return this.inheritance.lost;
  }

  /** A freeze follows the target through a new name, and passes to those that take its place. */
  async freeze(freezes = this.context.freezes()): Promise<Freeze | undefined> {
    const { target, history, inheritance } = this;
    const names = [target.name, ...history.records.map(({ start }) => start.target), ...inheritance.retired];
    return freezeOn(await freezes, names);
  }

  /** Content from the ledger. Undefined unless git gives exactly the files that were recorded. */
  recall(content: Content): Promise<Release | undefined> {
    return cached(this.#releases, JSON.stringify(content), () =>
      recallRelease(this.target, content, this.context.commits),
    );
  }

  async others(): Promise<OtherRelease[]> {
    const { ledger, environment, config, commits } = this.context;
    const others: OtherRelease[] = [];
    for (const other of sameRuntimeAs(this.target, config.targets)) {
      const history = await historyOf(await readRecords(ledger, { target: other.name, environment }));
      for (const { content } of presentStarts(history)) {
        const release = await recallRelease(other, content, commits);
        if (release) others.push({ target: other.name, release });
      }
    }
    return others;
  }

  /** Changes when a variable sends the commands somewhere else. */
  get place(): string | undefined {
    const [node] = this.nodes;
    const settings = [this.publish, node?.publish, ...(node?.commands ?? [])].flatMap(
      (command) => command?.settings ?? [],
    );
    return settings.length > 0 ? sha256(settings.join("\0")).slice(0, 12) : undefined;
  }

  /** Some node can show which content it has. */
  get canProve(): boolean {
    return this.nodes.some(({ driver }) => driver.observe && !driver.countsOnly);
  }

  /** False when the files reach the nodes only by someone else's sync. A command has yet to show how it is. */
  get mayDeliver(): boolean {
    const { runtime, deploy } = this.target;
    return deploy.publish !== undefined || runtime.delivery(deploy.settings) !== "disk";
  }

  note(text: string): void {
    const redacted = this.context.variables.redact(text);
    if (!this.notes.includes(redacted)) this.notes.push(redacted);
  }

  progress(text: string): void {
    this.context.progress?.(this.context.variables.redact(`${this.target.name}: ${text}`));
  }

  now(): number {
    return this.context.host.now();
  }

  sleep(milliseconds: number): Promise<void> {
    return this.context.host.sleep(milliseconds, this.signal);
  }
}
