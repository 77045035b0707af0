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
  const { cpuUsage } = process;
  const usage = vi.spyOn(process, "cpuUsage").mockImplementation((start) => {
    const { user, system } = cpuUsage(start);
    return start ? { user: user * 20, system: system * 20 } : { user, system };
  });
  onTestFinished(() => {
    spy.mockRestore();
    usage.mockRestore();
  });
}
