export interface Review {
    schemaVersion: 1;
    command: "check" | "plan" | "diff";
    ok: boolean;
    /** The targets that were looked at; in a plan, those that the change affects. */
    targets: TargetSummary[];
    checks: Check[];
    findings: TargetFinding[];
    /** What each rule among the findings means. */
    rules: Record<string, string>;
    /** What the reader should know that is no finding, such as a change to `pipegate.yml`. */
    notices: string[];
    /** Files that look like a known system's and were not checked; in a plan, those that changed. Absent when there is none. */
    unchecked?: UncheckedFile[];
}
export interface UncheckedFile {
    file: string;
    /** The kind that it looks like. */
    kind: string;
    /** Such as "it is a Helm template". */
    reason: string;
}
export interface Plan extends Review {
    command: "plan" | "diff";
    /** Commit ids, or the two paths of a `diff`. No base means an empty history, and no head the working tree. */
    base?: string;
    head?: string;
    changes: Change[];
    /** Components that were read and did not change. */
    unchanged: number;
    /** Files that could not be read, and so were not compared. Absent when there is none. */
    unreadable?: string[];
    impact: Impact[];
    /** Whether the stages that the change touches were run again. Absent when there is none. */
    runs?: StageRun[];
    /** The results of a batch pipeline that differ. Absent when there is none. */
    metrics?: MetricChange[];
    /** What the ledger says that a merge will do. Absent unless the plan was given one. */
    onMerge?: Forecast[];
}
/** A stage against its lock. */
export interface StageRun extends Address {
    line: number;
    /** `waiting` follows a stale stage. `unknown` could not be wholly compared. */
    lock: "current" | "stale" | "waiting" | "frozen" | "unknown";
    reasons: string[];
    /** The outputs for which the lock has a new hash. */
    results: string[];
}
export interface MetricChange {
    target: string;
    file: string;
    name: string;
    /** As written. Absent on the side that does not have it. */
    before?: string;
    after?: string;
}
/** The deploy of one target to one environment, if the change were merged now. */
export interface Forecast {
    target: string;
    environment: string;
    /** `deployed` is what the deploy sets out to do. `unknown` is all that can be said without the ledger's word. */
    outcome: "deployed" | "unchanged" | "held" | "skipped" | "restart-required" | "unknown";
    /** It runs the restart command. */
    restarts: boolean;
    /** Why it is not deployed, or not known to be. */
    reason?: string;
    /** A hold that ends, a deploy that failed, and earlier changes that ship with this one. */
    notes: string[];
}
export interface TargetSummary {
    name: string;
    kind: string;
    /** How many of its files were read. */
    files: number;
    /** The runtime that `deploy` reloads, if it has one. */
    runtime?: string;
    /** Whether `deploy` can restart the runtime. */
    restarts?: boolean;
}
export interface Check {
    target: string;
    name: string;
    status: "passed" | "failed" | "skipped";
    reason?: string;
}
export interface TargetFinding {
    /** A stable id, `group/name`. */
    rule: string;
    severity: "error" | "warning";
    /** The cause, then the fix. Text from the files stands between backticks. */
    message: string;
    target: string;
    file: string;
    /** Counted from 1, as the column is. */
    line: number;
    column: number;
    /** When it holds in only some of the target's environments. */
    environments?: string[];
    /** In a plan: the base did not have it. */
    new?: boolean;
}
export interface Address {
    target: string;
    file: string;
    type: string;
    name: string;
}
export interface Change extends Address {
    /** A short hash of the change, which `--accept` takes. */
    id: string;
    /** In the head; for a removal, in the base. */
    line: number;
    action: "added" | "removed" | "modified" | "renamed";
    /** The old name of a renamed component. */
    from?: string;
    breaking: boolean;
    /** How callers break. */
    breaks: string[];
    /** Set on a breaking change when the policy blocks those. */
    accepted?: boolean;
    /** What it takes to go live. `manual` is what the runtime cannot do, and `rerun` is for a batch stage. */
    effect: "reload" | "restart" | "manual" | "rerun";
    notes: string[];
    fields: FieldChange[];
    /** The whole of an added or removed component. */
    content?: string;
}
export interface FieldChange {
    path: string;
    action: "added" | "removed" | "modified" | "moved";
    /** Values as text; for a move, positions counted from 1. */
    before?: string;
    after?: string;
    /** For text of several lines: those that differ, with context. Each starts with `+`, `-`, a space or `@`. */
    lines?: string[];
    /** A secret in the value is hidden, so `before` and `after` may look alike. */
    masked?: boolean;
}
/** An unchanged component downstream of a change. */
export interface Impact extends Address {
    line: number;
    /** The nearest changed or impacted component that it reads, and the name or path that links them. */
    via: Address & {
        link: string;
    };
}
export declare function isPlan(review: Review): review is Plan;
