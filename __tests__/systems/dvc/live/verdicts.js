// The stages, edges and verdicts that pipegate gives are those of DVC itself.
import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { edgesOf } from "../../../graph/graphs.js";
import { CLEAN_ENV, Project, ROOT } from "../../../support/project.js";
import { graphOf } from "../../../support/review.js";
import { pythonPackage, runTool } from "../../../support/tools.js";
import { ACCEPTED, COMMANDS, DOUBTFUL, NAMED, OUTDATED, REFUSED, UNCACHEABLE, UNRUNNABLE } from "../cases.js";

// DVC_TEST also turns off the check for updates.
const env = { ...CLEAN_ENV, DVC_NO_ANALYTICS: "1", DVC_TEST: "true", DVC_SITE_CACHE_DIR: new Project().root };
const LOADED = [...ACCEPTED, ...[...NAMED, ...COMMANDS].map(([files]) => files), ...DOUBTFUL.map(([, files]) => files)];

let bin;
let answers;

beforeAll(() => {
  bin = pythonPackage("dvc==3.67.1");
  const cases = [...LOADED, ...[...REFUSED, ...OUTDATED, ...UNRUNNABLE].map(([, files]) => files)];
  const given = askDvc(cases.map((files) => new Project(files)));
  answers = new Map(cases.map((files, index) => [files, given[index]]));
});

function askDvc(projects) {
  const args = [path.join(ROOT, "__tests__/systems/dvc/live/graph.py"), ...projects.map(({ root }) => root)];
  return JSON.parse(runTool(path.join(bin, "python"), args, { env }));
}

function inDvcTerms(report) {
  const addressOf = ({ file, name }) => `${file}:${name}`;
  const stages = report.components.map((component) => [
    addressOf(component),
    { needs: component.needs.toSorted(), provides: component.provides.toSorted() },
  ]);
  return { stages: Object.fromEntries(stages), edges: edgesOf(report, addressOf) };
}

test.each([...REFUSED, ...OUTDATED])("DVC refuses %s: %j", (_, files) => {
  expect(answers.get(files)).toHaveProperty("error");
});

test.each(UNRUNNABLE)("DVC cannot run %s: %j", (_, files) => {
  expect(answers.get(files)).toMatchObject({ lacksParameter: true });
});

test.each(UNCACHEABLE)("DVC cannot finish %s: %j", (_, files) => {
  const project = new Project({ ".dvc/config": "", ...files });
  project.commit();
  expect(() => runTool(path.join(bin, "dvc"), ["repro"], { cwd: project.root, env })).toThrow("already tracked by SCM");
});

test.each(LOADED)("the same stages and edges: %j", async (files) => {
  const { commands, ...answer } = answers.get(files);
  expect(answer).toEqual({ ...inDvcTerms(await graphOf(files)), lacksParameter: false });
});

test.each(COMMANDS)("the same command: %j", (files, command) => {
  expect(answers.get(files).commands).toEqual([command]);
});

test("the example has the same stages and edges, and those are what `dvc dag` draws", async () => {
  const project = Project.fromExample("dvc");
  project.commit();
  const ours = inDvcTerms(await project.report(["graph"]));
  const [{ stages, edges }] = askDvc([project]);
  expect(ours).toEqual({ stages, edges });

  const dot = runTool(path.join(bin, "dvc"), ["dag", "--dot"], { cwd: project.root, env });
  const drawn = Array.from(dot.matchAll(/"(.+)" -> "(.+)"/g), ([, from, to]) => `${from} -> ${to}`);
  expect(drawn.sort()).toEqual(ours.edges.map((edge) => edge.replace(/(?<=\.dvc):\S+/, "")));
});
