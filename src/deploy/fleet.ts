import type { Driver } from "../model/runtime.ts";
import { UsageError } from "../util/errors.ts";
import { sha256 } from "../util/hash.ts";
import { code } from "../util/words.ts";
import type { Deployable, Session } from "./context.ts";
import { type Command, prepareCommand } from "./io/commands.ts";
import { HttpClient } from "./io/http.ts";
import { type Publisher, publisherOf } from "./publish/publisher.ts";

export interface FleetNode {
  /** For people: the URL without its credentials. */
  label: string;
  /** For the ledger. */
  id: string;
  driver: Driver;
  restart?: Command;
}

/** A target's nodes, ready to be talked to. */
export class Fleet {
  readonly nodes: FleetNode[] = [];
  readonly notes: string[] = [];
  publisher: Publisher | undefined;
  /** A restore clears it, because that must run to its end even after a cancellation. */
  signal: AbortSignal | undefined;

  private constructor(
    readonly target: Deployable,
    readonly session: Session,
  ) {
    this.signal = session.signal;
  }

  /** Contacts nothing, but finds every missing variable. Without `publishes`, it is for reading alone. */
  static async of(target: Deployable, session: Session, { publishes = true } = {}): Promise<Fleet> {
    const fleet = new Fleet(target, session);
    if (publishes) fleet.publisher = publisherOf(target, session, fleet);
    // One variable may hold several URLs, so that environments can have fleets of different sizes.
    const urls = target.deploy.urls.flatMap((written) =>
      session.variables
        .expand(written)
        .split(/[\s,]+/)
        .filter(Boolean)
        .map((text) => urlOf(text, written)),
    );
    if (urls.length === 0 && target.deploy.urls.length > 0)
      throw new UsageError(`The \`urls\` of target ${code(target.name)} are all empty.`);
    for (const url of urls.length > 0 ? urls : [undefined]) fleet.nodes.push(await fleet.#connect(url, publishes));
    return fleet;
  }

  /** Whether pipegate can give the nodes any content, or only what someone else's sync has brought. */
  get delivers(): boolean {
    const { runtime, deploy } = this.target;
    return deploy.publish !== undefined || !runtime.readsOwnFiles(deploy.settings, deploy);
  }

  note(text: string): void {
    const redacted = this.session.variables.redact(text);
    if (!this.notes.includes(redacted)) this.notes.push(redacted);
  }

  progress(text: string): void {
    this.session.progress?.(this.session.variables.redact(`${this.target.name}: ${text}`));
  }

  sleep(milliseconds: number): Promise<void> {
    return this.session.host.sleep(milliseconds, this.signal);
  }

  async #connect(url: URL | undefined, restarts: boolean): Promise<FleetNode> {
    const { target, session } = this;
    const { deploy } = target;
    const { variables, host } = session;
    const label = url ? url.origin + url.pathname.replace(/\/$/, "") : target.name;
    for (const secret of [url?.password, ...(url?.searchParams.values() ?? [])]) if (secret) variables.hide(secret);
    const token = deploy.tokenEnv && variables.hide(variables.require(deploy.tokenEnv));
    const command = (argv: readonly string[]): Command =>
      prepareCommand(argv, target, session, this, url?.href.replace(/\/$/, ""));
    const driver = await target.runtime.connect({
      target,
      deploy,
      settings: deploy.settings,
      http: new HttpClient(url && { url, token, timeout: deploy.timeout, interval: deploy.interval }, host, this),
      command,
      secret: (text) => variables.expand(text, {}, () => true),
      now: () => host.now(),
      sleep: (milliseconds) => this.sleep(milliseconds),
      progress: (text) => this.progress(`${label}: ${text}`),
      note: (text) => this.note(text),
    });
    const id = sha256(`${label}\0${this.publisher?.place ?? ""}`).slice(0, 12);
    return { label, id, driver, restart: restarts && deploy.restart ? command(deploy.restart) : undefined };
  }
}

/** The message shows the setting as it was written, since what it expands to may be a secret. */
function urlOf(text: string, written: string): URL {
  if (URL.canParse(text) && /^https?:\/\//i.test(text)) return new URL(text);
  throw new UsageError(`${code(written)} under \`urls\` does not give a URL that starts with http:// or https://.`);
}
