import vm from "node:vm";
import { onTestFinished, vi } from "vitest";

/** Until the test ends, the product's time limits run out twenty times sooner. What they interrupt still runs for real. */
export function hastenTimeLimits() {
  const { runInContext } = vm;
  const spy = vi
    .spyOn(vm, "runInContext")
    .mockImplementation((code, context, { timeout }) =>
      runInContext(code, context, { timeout: Math.ceil(timeout / 20) }),
    );
  onTestFinished(() => spy.mockRestore());
}
