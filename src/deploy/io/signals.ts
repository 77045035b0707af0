import { setMaxListeners } from "node:events";

/**
 * The first signal cancels, and the rollout puts back what it touched. Only a second Ctrl-C ends the process at once.
 * A terminal or a pipe that closes takes the progress lines with it, and nothing else.
 */
export function cancellation(): AbortSignal {
  const controller = new AbortController();
  // Every request and wait listens, and a batch has many.
  setMaxListeners(0, controller.signal);
  process.once("SIGINT", () => controller.abort());
  for (const signal of ["SIGTERM", "SIGHUP", "SIGBREAK"]) process.on(signal, () => controller.abort());
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
  return controller.signal;
}
