import fs from "node:fs";
import path from "node:path";
import Ajv from "ajv";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { Project, ROOT } from "./support/project.js";
import { startFleet } from "./support/service.js";

const read = (file) => parse(fs.readFileSync(path.join(ROOT, file), "utf8"));

/** Gives the schema's complaints about a value. */
function judge(name) {
  const validate = new Ajv({ strictTypes: false }).compile(read(`schemas/${name}.schema.json`));
  return (value) => (validate(value) ? [] : validate.errors);
}

const [config, registry, report] = ["pipegate", "registry", "report"].map(judge);
const examples = fs.readdirSync(path.join(ROOT, "examples"), { recursive: true });

test.each(examples.filter((name) => name.endsWith("pipegate.yml")))("%s meets the schemas", (name) => {
  const written = read(path.join("examples", name));
  expect(config(written)).toEqual([]);
  for (const file of Object.values(written.targets).flatMap(({ contracts }) => contracts?.registry ?? [])) {
    expect(registry(read(path.join("examples", name, "..", file)))).toEqual([]);
  }
});

test.each([
  ["an unknown kind", { kind: "nginx" }],
  ["an unknown key", { filse: [] }],
  ["a key of another kind", { aliases: "filename" }],
  ["a key of another runtime", { deploy: { runtime: "prometheus", urls: "u", "allow-pause": true } }],
  ["a runtime without its required key", { deploy: { runtime: "http", urls: "u" } }],
  ["a key that an environment cannot have", { environments: { staging: { files: [] } } }],
  ["a duration without a unit", { deploy: { runtime: "prometheus", urls: "u", timeout: "3" } }],
])("the config's schema refuses %s", (_, fault) => {
  const app = { kind: "generic", files: "*.yml" };
  expect(config({ targets: { app } })).toEqual([]);
  expect(config({ targets: { app: { ...app, ...fault } } })).not.toEqual([]);
});

test("the config's schema takes a deploy that its environments complete", () => {
  const environments = { staging: { deploy: { urls: "u" }, contracts: { registry: "r.yml" } }, production: null };
  const app = { kind: "generic", files: "*.yml", deploy: { runtime: "http" }, environments };
  expect(config({ targets: { app }, environments: { staging: null, production: { after: "staging" } } })).toEqual([]);
});

test("the registry's schema refuses an unknown section", () => {
  expect(registry({ plugin: { trim: "1.0" } })).not.toEqual([]);
});

test("the report of every command meets the schema, and a damaged one does not", async () => {
  const source = { command: [process.execPath, "-p", '"plugins: { csv: { versions: [1, 2] } }"'] };
  const { project, env } = await startFleet({ target: { contracts: { registry: "registry.yml", source } } });
  const printed = async (where, ...args) => JSON.parse((await where.report(args, { env })).stdout);
  const reports = [await printed(Project.fromExample("olo"), "init"), await printed(project, "registry")];
  expect(registry(parse(project.read("registry.yml")))).toEqual([]);
  for (const workers of [1, 2]) {
    project.commit({ "conf/app.yml": `workers: ${workers}\n` });
    reports.push(await printed(project, "deploy"));
  }
  project.write({ "conf/app.yml": "workers: 3\n", "conf/broken.yml": "a: [" });
  for (const line of [
    "check",
    "plan --ledger file",
    "diff conf conf",
    "graph",
    "rollback",
    "freeze --reason why",
    "status",
    "history",
    "nonsense",
  ]) {
    reports.push(await printed(project, ...line.split(" ")));
  }
  expect(reports.filter(({ error }) => error)).toMatchObject([{ command: "nonsense" }]);
  for (const one of reports) {
    expect(report(one), one.command).toEqual([]);
    expect(report({ ...one, ok: "yes" }), one.command).not.toEqual([]);
  }
});
