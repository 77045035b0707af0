// Writes schemas/ from the shapes that pipegate itself validates with, and from the types of its reports.
import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { createGenerator } from "ts-json-schema-generator";
import { importSource } from "./import-source.mjs";
import { jsonSchemaOf } from "./json-schema.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const source = await importSource("shapes", [
  "config/fields.ts",
  "config/deploy.ts",
  "config/systems.ts",
  "plan/registry/own-format.ts",
  "syntax/shape.ts",
]);

write("pipegate", "pipegate.yml", await configSchema());
write("registry", "A registry of plugins and features", jsonSchemaOf(source.object(source.registryFields)));
write("report", "The JSON report of pipegate", reportSchema());

async function configSchema() {
  const kinds = await Promise.all(
    source.KIND_NAMES.map(async (name) => [name, (await source.loadKind(name)).settings]),
  );
  const runtimes = await Promise.all(
    source.RUNTIME_NAMES.map(async (name) => [name, (await source.loadRuntime(name)).settings]),
  );
  const config = jsonSchemaOf(source.object(source.configFields));
  const target = variants("kind", source.targetFields, kinds);
  const deploy = { ...target.properties.deploy, ...variants("runtime", source.deployFields, runtimes) };
  // Where environments complete a `deploy`, no part of it needs any key.
  const part = withoutRequired(jsonSchemaOf(source.object(source.deployFields, { open: true })));
  const entry = { deploy: { $ref: "#/definitions/deploy-part" }, contracts: { $ref: "#/definitions/contracts" } };
  config.definitions = { "deploy-part": part, contracts: target.properties.contracts };
  target.properties.contracts = entry.contracts;
  target.properties.environments.additionalProperties = {
    type: ["object", "null"],
    properties: entry,
    additionalProperties: false,
  };
  target.allOf.push({
    if: { required: ["environments"] },
    // biome-ignore lint/suspicious/noThenProperty: a keyword of JSON Schema
    then: { properties: { deploy: entry.deploy } },
    else: { properties: { deploy } },
  });
  Object.assign(config.properties.targets, {
    propertyNames: { pattern: source.TARGET_NAME.source },
    additionalProperties: target,
  });
  return config;
}

function withoutRequired({ required, ...schema }) {
  return schema;
}

/** An object whose `key` chooses which further fields it has. */
function variants(key, common, choices) {
  const schema = jsonSchemaOf(source.object(common, { open: true }));
  schema.properties[key].enum = choices.map(([name]) => name);
  const taken = Object.fromEntries(Object.keys(common).map((name) => [name, true]));
  const allOf = choices.map(([name, fields = {}]) => {
    const own = jsonSchemaOf(source.object(fields));
    return {
      if: { properties: { [key]: { const: name } }, required: [key] },
      // biome-ignore lint/suspicious/noThenProperty: a keyword of JSON Schema
      then: { ...own, properties: { ...taken, ...own.properties } },
    };
  });
  return { ...schema, allOf };
}

function reportSchema() {
  const settings = { tsconfig: "tsconfig.json", skipTypeCheck: true, additionalProperties: true, topRef: false };
  return createGenerator({ ...settings, path: "src/commands/reports.ts" }).createSchema("Report");
}

function write(name, title, schema) {
  const whole = { $schema: "http://json-schema.org/draft-07/schema#", title, ...schema };
  fs.writeFileSync(`schemas/${name}.schema.json`, `${JSON.stringify(whole, null, 2)}\n`);
}
