import { expect, test } from "vitest";
import { kind } from "../../../src/systems/pivot/review/index.ts";
import { checkFiles, findingsOf, graphOf } from "../../support/review.js";
import { ACCEPTED, DOUBTED, REFUSED } from "./cases.js";
import { stagesOf } from "./projects.js";

test.each(REFUSED)("refuses %s", async (_, files, error) => {
  expect(findingsOf(await checkFiles(files))).toEqual([`error ${error}`]);
});

test.each(DOUBTED)("warns of %s", async (_, files, warning) => {
  expect(findingsOf(await checkFiles(files))).toEqual([`warning ${warning}`]);
});

test.each(ACCEPTED)("reads %s", async (_, files, stages) => {
  const graph = await graphOf(files);
  expect({ findings: graph.findings, stages: stagesOf(graph) }).toEqual({ findings: [], stages });
});

test("the cases cover every rule but the one for incomplete stages", () => {
  const covered = [...REFUSED, ...DOUBTED].map(([, , finding]) => finding.split(" ")[0]);
  expect(Object.keys(kind.rules).filter((rule) => !covered.includes(rule))).toEqual(["pivot/incomplete"]);
});
