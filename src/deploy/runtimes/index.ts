import type { Runtime } from "../../model/runtime.ts";

/** A run loads only the runtimes that its config names. */
export const RUNTIMES: Readonly<Record<string, () => Promise<{ runtime: Runtime }>>> = {
  constellation: () => import("../../systems/constellation/deploy/index.ts"),
  laminardb: () => import("../../systems/laminardb/deploy/index.ts"),
  prometheus: () => import("../../systems/prometheus/deploy/index.ts"),
  http: () => import("../../systems/generic/deploy/http.ts"),
  command: () => import("../../systems/generic/deploy/command.ts"),
};

export async function loadRuntime(name: string): Promise<Runtime | undefined> {
  return Object.hasOwn(RUNTIMES, name) ? (await RUNTIMES[name]?.())?.runtime : undefined;
}
