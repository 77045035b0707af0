// The verdicts that the unit tests expect of pipegate are those of Prometheus itself.
import { spawnSync } from "node:child_process";
import { beforeAll, expect, test } from "vitest";
import { Project } from "../../../support/project.js";
import { debianPackage } from "../../../support/tools.js";
import { ACCEPTED, DROPPED, REFUSED } from "../cases.js";

let env;
beforeAll(() => {
  env = debianPackage("prometheus");
});

const { PROMTOOL_BIN } = process.env;
/** Debian builds Prometheus without Kubernetes's discovery. */
const isKnown = (files) => PROMTOOL_BIN || !JSON.stringify(files).includes("kubernetes_sd_configs");

function promtool(files) {
  return spawnSync(PROMTOOL_BIN ?? "promtool", ["check", "config", "--lint=none", "prometheus.yml"], {
    cwd: new Project(files).root,
    env,
    encoding: "utf8",
  });
}

test.each(REFUSED.filter(([, files]) => isKnown(files)))("promtool refuses %s: %j", (_, files) => {
  expect(promtool(files)).toMatchObject({ status: 1, stderr: expect.stringContaining("FAILED") });
});

test.each([...ACCEPTED, ...DROPPED.map(([, files]) => files)].filter(isKnown))("promtool accepts %j", (files) => {
  expect(promtool(files)).toMatchObject({ status: 0, stderr: expect.not.stringContaining("FAILED") });
});
