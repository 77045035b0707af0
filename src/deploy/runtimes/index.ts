import type { Runtime } from "../runtime.ts";

/** A run loads only the runtimes that its config names. */
export const RUNTIMES: Readonly<Record<string, () => Promise<{ runtime: Runtime }>>> = {
  constellation: () => import("./constellation/index.ts"),
  laminardb: () => import("./laminardb/index.ts"),
  prometheus: () => import("./prometheus/index.ts"),
  http: () => import("./http/index.ts"),
  command: () => import("./command/index.ts"),
};

export async function loadRuntime(name: string): Promise<Runtime | undefined> {
  return Object.hasOwn(RUNTIMES, name) ? (await RUNTIMES[name]?.())?.runtime : undefined;
}
