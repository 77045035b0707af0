// Holds a request against GitHub's own description of its REST API.
import fs from "node:fs";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const BRANCHES = ["allOf", "anyOf", "oneOf"];

const api = load();

/** What is wrong with the request, if anything. Takes `{ method, path, query, text }`. */
export function misfitOf({ method, path, query, text }) {
  const candidates = api.operations.filter((each) => each.method === method && each.pattern.test(path));
  // `/issues/comments` is not the issue named "comments".
  const [operation] = candidates.sort((a, b) => a.names.length - b.names.length);
  if (!operation) return `No such endpoint: ${method} ${path}`;
  const values = operation.pattern.exec(path).slice(1).map(decodeURIComponent);
  operation.checks ??= checksOf(operation);
  const parts = {
    path: Object.fromEntries(operation.names.map((name, index) => [name, values[index]])),
    query: Object.fromEntries(query),
  };
  try {
    parts.body = text ? JSON.parse(text) : undefined;
  } catch {
    return `${method} ${path}: the body is not JSON`;
  }
  for (const [part, check] of Object.entries(operation.checks)) {
    if (check(parts[part])) continue;
    const { instancePath, message, params } = check.errors.at(-1);
    const key = params.unevaluatedProperty;
    return `${method} ${path}: ${part}${instancePath} ${key === undefined ? message : `has no ${key}`}`;
  }
  return undefined;
}

/** Once in each worker. Importing the package would parse every description that it has. */
function load() {
  const file = require.resolve("@octokit/openapi/generated/api.github.com.json");
  const { paths, components } = JSON.parse(fs.readFileSync(file, "utf8"));
  const operations = Object.entries(paths).flatMap(([template, methods]) =>
    Object.entries(methods).map(([method, { parameters = [], requestBody }]) => {
      const all = parameters.map((one) => (one.$ref ? components.parameters[one.$ref.split("/").at(-1)] : one));
      const names = Array.from(template.matchAll(/\{(.+?)\}/g), ([, name]) => name);
      const partFor = (_, name) => (all.find((one) => one.name === name)?.["x-multi-segment"] ? "(.+)" : "([^/]+)");
      const pattern = new RegExp(`^${template.replaceAll(".", "\\.").replace(/\{(.+?)\}/g, partFor)}$`);
      return { method: method.toUpperCase(), pattern, names, parameters: all, requestBody };
    }),
  );
  const Ajv = require("ajv/dist/2019.js");
  const ajvWith = (options) =>
    require("ajv-formats")(new Ajv({ strict: false, logger: false, meta: false, validateSchema: false, ...options }));
  return { operations, schemas: components.schemas, json: ajvWith(), texts: ajvWith({ coerceTypes: "array" }) };
}

function checksOf({ parameters, requestBody }) {
  const checkIn = (place) => {
    const own = parameters.filter((parameter) => parameter.in === place);
    const properties = Object.fromEntries(own.map(({ name, schema }) => [name, schema]));
    const required = own.filter((parameter) => parameter.required).map(({ name }) => name);
    return api.texts.compile(closed({ type: "object", properties, required }));
  };
  const schema = requestBody?.content["application/json"]?.schema;
  const given = schema ? closed(schema) : false;
  // A body that is absent has no type.
  const isPresent = { type: ["object", "array", "string", "number", "boolean", "null"] };
  const body = api.json.compile(requestBody?.required ? given : { if: { not: isPresent }, else: given });
  return { path: checkIn("path"), query: checkIn("query"), body };
}

/** As JSON Schema, in which an object that lists its properties has no others. A branch leaves that to its parent. */
function closed(schema, isBranch = false) {
  if (typeof schema !== "object") return schema;
  if (schema.$ref) return closed(api.schemas[schema.$ref.split("/").at(-1)], isBranch);
  const copy = { ...schema };
  if (!copy.type) delete copy.nullable;
  for (const key of ["items", "additionalProperties"]) if (key in copy) copy[key] = closed(copy[key]);
  for (const key of BRANCHES) if (copy[key]) copy[key] = copy[key].map((branch) => closed(branch, true));
  if (copy.properties)
    copy.properties = Object.fromEntries(Object.entries(copy.properties).map(([name, one]) => [name, closed(one)]));
  if (!isBranch && listsProperties(copy)) copy.unevaluatedProperties = false;
  return copy;
}

function listsProperties(schema) {
  return Boolean(schema.properties) || BRANCHES.some((key) => schema[key]?.some(listsProperties));
}
