import { createHash } from "node:crypto";

export const TIMEOUT = 4000;
export const HOLD = 3000;
const QUICK_LOAD = 20;
const SLOW_LOAD = 2.5 * TIMEOUT;
const LATE = HOLD - 1000;

/**
 * One instance of a service that loads every file of its folder. A file may have a flaw: the service refuses it, loads
 * it slowly, dies of it at once or a little later, or falls sick of it a little later.
 */
export class Service {
  /** What it has loaded, and what it was started with: texts by name. */
  loaded = {};
  startedWith = {};
  /** Every content that it has had since the run began. */
  loads = [];
  diedAt;
  sickAt;
  /** What ails it during one run, whatever the content. */
  trouble;
  /** Its own files, unless it shares the deployer's folder. */
  files = {};
  #process = 0;
  #busyUntil = 0;

  constructor(world, url) {
    this.world = world;
    this.url = url;
  }

  get isUp() {
    return this.diedAt === undefined;
  }

  get isWell() {
    return this.isUp && !(this.sickAt <= this.world.clock.now);
  }

  get isLoading() {
    return this.#busyUntil > this.world.clock.now;
  }

  die() {
    this.diedAt ??= this.world.clock.now;
    this.#process++;
    this.#busyUntil = 0;
  }

  /** Returns whether it came up. */
  start() {
    this.die();
    const files = this.world.filesOf(this);
    if (this.#has(files, "refused")) return false;
    Object.assign(this, { diedAt: undefined, sickAt: undefined, loaded: {}, startedWith: files });
    this.load(files);
    return this.isUp;
  }

  load(files) {
    const { clock } = this.world;
    this.loaded = files;
    this.loads.push(files);
    if (this.#has(files, "fatal")) return this.die();
    if (this.#has(files, "lethal")) this.#later(LATE, () => this.#has(this.loaded, "lethal") && this.die());
    this.sickAt = this.#has(files, "leak") ? (this.sickAt ?? clock.now + LATE) : undefined;
  }

  /** Calls `reply` with a status and a body, at once, later or never. With no status, the connection breaks. */
  handle({ method, url, body }, reply) {
    const { random } = this.world;
    if (this.trouble === "hangs") return;
    if (this.trouble === "flaky" && random.chance(0.3)) return reply(random.pick([429, 500, 503, undefined]), {});
    if (url.pathname === "/ready") return reply(this.isWell ? 200 : 503, {});
    if (url.pathname === "/config") return reply(200, { files: this.#shown() });
    const sent = method === "PUT" ? { [url.pathname.slice("/files/".length)]: `${body}` } : undefined;
    this.#reload(sent, this.trouble === "mute" ? () => reply() : reply);
  }

  /** It reads its files when a load begins, and switches to them when that ends. Loads take turns. */
  #reload(sent, reply) {
    const { clock, setup } = this.world;
    // To say "loaded" in the middle of another load is a lie that no look could expose.
    if (this.trouble === "deaf" && !this.isLoading) return reply(200, {});
    if (this.trouble === "broken") return reply(500, { error: "broken" });
    if (this.isLoading && setup.loading === "exclusive") return reply(409, {});
    const read = () => ({ ...this.world.filesOf(this), ...sent });
    if (this.#has(read(), "refused")) return reply(400, { error: "no" });
    const isSlow = this.trouble === "slow" || this.#has(read(), "slow");
    const wait = Math.max(0, this.#busyUntil - clock.now);
    const duration = isSlow ? SLOW_LOAD : QUICK_LOAD;
    this.#busyUntil = clock.now + wait + duration;
    if (sent) this.files = read();
    const begin = () => {
      const files = this.world.filesOf(this);
      this.#later(duration, () => {
        if (!this.#has(files, "refused")) this.load(files);
        if (setup.loading !== "background") reply(this.isUp ? 200 : undefined, {});
      });
    };
    if (wait > 0) this.#later(wait, begin);
    else begin();
    if (setup.loading === "background") reply(202, {});
  }

  #shown() {
    const show = (name, text) => {
      if (this.world.setup.verify !== "content") return createHash("sha256").update(text).digest("hex");
      return name.endsWith(".yml") ? text.replace(/^note: .*$/m, "note: hidden") : text;
    };
    return Object.fromEntries(Object.entries(this.loaded).map(([name, text]) => [name, show(name, text)]));
  }

  #has(files, flaw) {
    return !this.world.isKind && Object.values(files).some((text) => text.includes(flaw));
  }

  #later(milliseconds, action) {
    const process = this.#process;
    this.world.clock.after(milliseconds, () => process === this.#process && action());
  }
}
