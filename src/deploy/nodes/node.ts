import { sameRuntimeAs, type Target } from "../../model/config.ts";
import type { Release } from "../../model/release.ts";
import type { Driver, Observation, OtherRelease } from "../../model/runtime.ts";
import { cached } from "../../util/collections.ts";
import { messageOf } from "../../util/errors.ts";
import { sha256 } from "../../util/hash.ts";
import type { Access, Deployable } from "../context.ts";
import type { Limits } from "../io/commands.ts";
import { Command } from "../io/commands.ts";
import { HttpClient } from "../io/http.ts";
import { RedisClient } from "../io/redis.ts";
import type { TargetHistory } from "../ledger/history.ts";
import type { Start } from "../ledger/ledger.ts";
import { labelOf, type NodeEndpoint } from "./endpoint.ts";

const CHECKS_OF_A_SICKNESS = 5;
const BETWEEN_CHECKS_MS = 200;

/** What a node needs of the run that it is in. */
export interface NodeHost extends Limits {
  readonly target: Deployable;
  readonly context: Access & { config?: { targets: readonly Target[] } };
  readonly history?: TargetHistory;
  others?(): Promise<OtherRelease[]>;
  note(text: string): void;
  progress(text: string): void;
}

/** One instance of the runtime. */
export class FleetNode {
  /** For people: the URL without its credentials. A node without one goes by its name, or its target's. */
  readonly label: string;
  driver!: Driver;
  restart?: Command;
  /** With `publish.per-node`. */
  publish?: Command;
  /** The user's commands that the driver runs. */
  readonly commands: Command[] = [];
  readonly http: HttpClient;
  readonly #ids = new Map<string, string>();
  #health?: Command;

  /** `place` is where the files are published. */
  private constructor(
    private readonly fleet: NodeHost,
    private readonly endpoint: NodeEndpoint | undefined,
    private readonly place: string,
  ) {
    this.label = endpoint && !endpoint.reader ? labelOf(endpoint.url) : (endpoint?.reader?.name ?? fleet.target.name);
    this.http = new HttpClient(endpoint, fleet.context.host, fleet);
  }

  /** Contacts nothing. A node that is only looked at needs none of the variables of the commands that change it. */
  static async connect(
    fleet: NodeHost,
    endpoint: NodeEndpoint | undefined,
    place: string,
    isReadOnly: boolean,
  ): Promise<FleetNode> {
    const { target, context } = fleet;
    const { deploy } = target;
    const node = new FleetNode(fleet, endpoint, place);
    const command = (argv: readonly string[]): Command => node.command(argv);
    node.#health = deploy.health?.command && command(deploy.health.command);
    if (!isReadOnly && deploy.restart) node.restart = command(deploy.restart);
    if (!isReadOnly && deploy.publish && "command" in deploy.publish && deploy.publish.perNode)
      node.publish = command(deploy.publish.command);
    node.driver = await target.runtime.connect({
      target,
      deploy,
      settings: deploy.settings,
      http: node.http,
      redis: new RedisClient(endpoint, context.host, fleet),
      expand: (text) => context.variables.expand(text),
      neighbours: sameRuntimeAs(target, context.config?.targets ?? []).map(({ name, deploy }) => ({
        name,
        settings: deploy?.settings,
      })),
      lastDeploy() {
        const { live, isProven = false } = fleet.history ?? {};
        return live && node.isIn(live.start) ? { isProven, extent: live.start.extent } : undefined;
      },
      others: async () => (await fleet.others?.()) ?? [],
      command(argv) {
        const prepared = command(argv);
        node.commands.push(prepared);
        return (release) => prepared.run(release);
      },
      now: () => context.host.now(),
      sleep: (milliseconds) => context.host.sleep(milliseconds, fleet.signal),
      progress: (text) => fleet.progress(`${node.label}: ${text}`),
      note: (text) => fleet.note(text),
    });
    return node;
  }

  /** One of the user's commands, as it runs for this node. */
  command(argv: readonly string[]): Command {
    const { fleet, endpoint } = this;
    const address = endpoint?.reader ? endpoint.reader.name : endpoint?.url.href.replace(/\/$/, "");
    return new Command(argv, fleet.target, fleet.context, fleet, address);
  }

  get hasAddress(): boolean {
    return this.endpoint !== undefined || this.place !== "";
  }

  /** For the ledger, as URLs may be secret. */
  idIn(target: string): string {
    const { endpoint, place } = this;
    const reader = endpoint?.reader ? [endpoint.reader.scope, endpoint.reader.name ?? ""] : [];
    return cached(this.#ids, target, () =>
      sha256([endpoint ? labelOf(endpoint.url) : target, ...reader, place].join("\0")).slice(0, 12),
    );
  }

  get urlId(): string | undefined {
    return this.endpoint && sha256(labelOf(this.endpoint.url)).slice(0, 12);
  }

  /** The same for each part of a store that it reads. */
  get partIds(): string[] | undefined {
    return this.endpoint?.parts?.map((part) => sha256(`${this.urlId}\0${part}`).slice(0, 12));
  }

  isIn({ target, nodes }: Start): boolean {
    return nodes.includes(this.idIn(target));
  }

  /** Whether pipegate's content reaches it, and not only what someone else's sync has brought. */
  get isDelivered(): boolean {
    const { runtime, deploy } = this.fleet.target;
    const delivery = runtime.delivery(deploy.settings);
    if (deploy.publish || delivery !== "command") return deploy.publish !== undefined || delivery === "sent";
    return [...this.commands, this.restart].some((command) => command?.tookContent);
  }

  /** Undefined when the node shows nothing. Throws only on a cancellation. */
  async observe(release: Release, outgoing: readonly Release[]): Promise<Observation | undefined> {
    const { variables } = this.fleet.context;
    try {
      const observation = await this.driver.observe?.(release, outgoing);
      return observation?.difference
        ? { ...observation, difference: variables.redact(observation.difference) }
        : observation;
    } catch (error) {
      return { error: this.explain(error) };
    }
  }

  /** Why the node is not healthy, if `health` says so. Throws only on a cancellation. */
  async sickness(release: Release): Promise<string | undefined> {
    const { path, expect } = this.fleet.target.deploy.health ?? {};
    try {
      await this.#health?.run(release);
      if (path !== undefined) (await this.http.get(path, { impatient: true })).expect(expect);
      return undefined;
    } catch (error) {
      return this.explain(error);
    }
  }

  /** The same, when it lasts. A sick node is excused from `health`, and one lost request must not do that. */
  async lastingSickness(release: Release): Promise<string | undefined> {
    const { host } = this.fleet.context;
    const end = host.now() + this.fleet.timeout;
    for (let checks = 1; ; checks++) {
      const sickness = await this.sickness(release);
      if (!sickness || checks === CHECKS_OF_A_SICKNESS || host.now() >= end) return sickness;
      await host.sleep(BETWEEN_CHECKS_MS, this.fleet.signal);
    }
  }

  /** What went wrong, fit to be shown. A cancellation is no fault of the node's, and is thrown on. */
  explain(error: unknown): string {
    this.fleet.signal?.throwIfAborted();
    return this.fleet.context.variables.redact(messageOf(error));
  }
}
