import { setImmediate } from "node:timers/promises";

/** Time moves only when all that runs is waiting for it, so nodes of a batch really overlap. */
export class Clock {
  now = Date.UTC(2030, 0, 1);
  #timers = [];

  /** Returns the step that calls it off. */
  after(milliseconds, action) {
    const timer = { at: this.now + milliseconds, action };
    this.#timers.splice(this.#timers.findLastIndex(({ at }) => at <= timer.at) + 1, 0, timer);
    return () => {
      this.#timers = this.#timers.filter((other) => other !== timer);
    };
  }

  pass(milliseconds) {
    const end = this.now + milliseconds;
    while (this.#timers[0]?.at <= end) this.#tick();
    this.now = end;
  }

  async runUntil(isOver) {
    for (await setImmediate(); !isOver(); await setImmediate()) {
      if (this.#timers.length === 0) throw new Error("The run waits for nothing.");
      const { at } = this.#timers[0];
      while (this.#timers[0]?.at === at) this.#tick();
    }
  }

  #tick() {
    const { at, action } = this.#timers.shift();
    this.now = at;
    action();
  }
}
