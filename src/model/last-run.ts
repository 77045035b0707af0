import type { Node } from "../syntax/node.ts";
import type { Component } from "./component.ts";

/** What a lock or a pointer records of a component. */
export interface LastRun {
  /** A stage's whole entry in its lock, if it has one. */
  record?: Node;
  /** By path. */
  outputs: ReadonlyMap<string, Hash>;
  /** Holds a stage's record against the files. It may read many, so a plan asks only of the stages that it touches. */
  compare?(history: History): Promise<LockState>;
}

export interface Hash {
  algorithm: string;
  value: string;
  size?: number;
  /** How many files a folder has. */
  count?: number;
}

export interface History {
  /** The stage in the base. */
  before: Component | undefined;
  /** The components with an output that equals the path, contains it or lies inside it. */
  producersOf(path: string, side: "base" | "head"): readonly Component[];
}

export interface LockState {
  lock: "current" | "stale" | "frozen" | "unknown";
  reasons: string[];
}

declare module "./component.ts" {
  interface FileModel<Detail> {
    /** Files of metrics that git lacks, or that cannot be read. */
    unreadMetrics?: readonly string[];
  }
  interface Component<Detail> {
    lastRun?: LastRun;
  }
}
