import { expect, test } from "vitest";
import { ROOT, runNode } from "./support/project.js";

test("the demo plans, deploys, undoes a rejected change and rolls back", async () => {
  const { status, stdout, stderr } = await runNode(["scripts/demo.mjs"], { cwd: ROOT, env: { CI: "true" } });
  expect(status, stderr).toBe(0);
  expect(stdout).toContain("error contract/plugin-version");
  expect(stdout).toContain("restored, verified");
  const [plain, redacted] = ["Call me on 555-0100.", "Call me on [phone]."];
  expect(stdout.match(/(?<=The service now answers: ).*/g)).toEqual([plain, redacted, redacted, plain]);
});
