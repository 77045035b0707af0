/** What is known of a value: the alert's data, its labels, other labels, a text or the alert's value. */
export type Holds = "alert" | "labels" | "map" | "text" | "value" | undefined;

/** The fields of the data that Prometheus hands to a template. */
export const ALERT = new Map<string, Holds>([
  ["Labels", "labels"],
  ["ExternalLabels", "map"],
  ["ExternalURL", "text"],
  ["Value", "value"],
]);

/** Prometheus declares these before the text of each template. */
const PRELUDE: [string, Holds][] = [
  ["$", "alert"],
  ["$labels", "labels"],
  ["$externalLabels", "map"],
  ["$externalURL", "text"],
  ["$value", "value"],
];

/** What an action can refer to. */
export class Scope {
  readonly variables: Map<string, Holds>;
  dot: Holds;
  isInRange = false;
  /** Under `if` or `with`, or in a template that may never be called. */
  isGuarded: boolean;
  private readonly declared: string[] = [];

  /** The body of a `define` or a `block` sees nothing of the rest. */
  constructor(isDefinition: boolean) {
    this.variables = new Map(isDefinition ? [["$", undefined]] : PRELUDE);
    this.dot = isDefinition ? undefined : "alert";
    this.isGuarded = isDefinition;
  }

  /** Once a variable is set anew, nothing is known of it any more. */
  set(name: string): void {
    if (!this.variables.has(name)) this.declared.push(name);
    this.variables.set(name, undefined);
  }

  /** Runs `read`, and then forgets what it declared or changed. */
  nested(read: () => void): void {
    const { dot, isInRange, isGuarded } = this;
    const count = this.declared.length;
    read();
    for (const name of this.declared.splice(count)) this.variables.delete(name);
    this.dot = dot;
    this.isInRange = isInRange;
    this.isGuarded = isGuarded;
  }
}
