import { ifAnswered } from "../errors.ts";
import type { Deployments } from "./deployments.ts";
import { HEARTBEAT_SECONDS } from "./holder.ts";

/** Marks a deployment as in progress, now and again. Returns the step that stops it, after which nothing more lands. */
export async function startHeartbeat(deployments: Deployments, id: number): Promise<() => Promise<unknown>> {
  const beat = (): Promise<unknown> => ifAnswered(() => deployments.addStatus(id, "in_progress", "pipegate: running"));
  let beats = beat();
  await beats;
  const timer = setInterval(() => (beats = beats.then(beat)), HEARTBEAT_SECONDS * 1000).unref();
  return () => {
    clearInterval(timer);
    return beats;
  };
}
