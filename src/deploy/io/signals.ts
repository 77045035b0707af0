/** The first signal cancels, and the rollout puts back what it touched. Only a second Ctrl-C ends the process at once. */
export function cancellation(): AbortSignal {
  const controller = new AbortController();
  process.once("SIGINT", () => controller.abort());
  process.on("SIGTERM", () => controller.abort());
  return controller.signal;
}
