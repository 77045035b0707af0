/** A seeded source of choices (mulberry32). */
export class Random {
  #state;

  constructor(seed) {
    this.#state = Math.imul(seed, 0x9e3779b1);
  }

  #next() {
    this.#state = (this.#state + 0x6d2b79f5) | 0;
    let bits = Math.imul(this.#state ^ (this.#state >>> 15), this.#state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  }

  chance(probability) {
    return this.#next() < probability;
  }

  between(least, most) {
    return least + Math.floor(this.#next() * (most - least + 1));
  }

  pick(items) {
    return items[this.between(0, items.length - 1)];
  }

  /** One of the keys, each as often as its value says. */
  weighted(weights) {
    let rest = this.#next() * Object.values(weights).reduce((sum, weight) => sum + weight);
    return Object.keys(weights).find((key) => {
      rest -= weights[key];
      return rest < 0;
    });
  }
}
