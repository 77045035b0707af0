import { textOf } from "../syntax/node.ts";
import {
  anything,
  argv,
  described,
  either,
  integer,
  map,
  nothing,
  object,
  oneOf,
  oneOrMore,
  refined,
  required,
  text,
  withDefault,
} from "../syntax/shape.ts";

export const CONFIG_VERSION = 1;
export const TARGET_NAME = /^[\p{L}\p{N}][\p{L}\p{N}_.-]{0,99}$/u;

export const ENVIRONMENT_NAME = /^[\p{L}\p{N}][\p{L}\p{N} _./-]{0,99}$/u;

export const variableName = text({ pattern: /^[A-Za-z_]\w*$/, expected: "the name of an environment variable" });

const version = text({ verbatim: true });
const path = text({ pattern: /\S/, expected: "a path" });
const paths = withDefault(oneOrMore(path), []);

export const contractsShape = object({
  version: described(
    "The config versions that the runtime supports: a semver range, or inclusive bounds.",
    either(version, object({ min: version, max: version })),
  ),
  registry: described("Files that list the runtime's plugins and features.", paths),
  source: described(
    "How to ask the runtime for its registry, unless pipegate knows its API.",
    object({
      command: described("A command that prints it.", argv),
      path: described("Added to each node's URL, and read with GET.", path),
    }),
  ),
  match: described(
    "How a wanted version meets the runtime's.",
    withDefault(oneOf("exact", "compatible", "at-least"), "exact"),
  ),
  unversioned: described(
    "What to do when a version is wanted and the registry has none.",
    withDefault(oneOf("error", "allow"), "error"),
  ),
  paths: described(
    "Where a document has its version, plugins and features.",
    withDefault(object({ version: path, plugins: paths, features: paths }), {}),
  ),
});

/** The keys that a target of any kind has. */
export const targetFields = {
  kind: described("The runtime's file format.", required(text())),
  files: described("Globs of the files that the runtime loads; ! excludes.", required(oneOrMore(path, 1))),
  root: described("Names and published paths start at this folder.", withDefault(path, ".")),
  schema: described("A JSON Schema that every document must meet.", path),
  keys: described("Fields that identify a list's items, besides name, id, key and code.", paths),
  unordered: described("Paths of lists whose order the runtime ignores.", paths),
  restart: described("Paths whose changes a reload does not apply.", paths),
  contracts: described("What the runtime offers.", withDefault(contractsShape, {})),
  validate: described(
    "The runtime's own checker. It runs in every deploy, and in a review with --validate.",
    object({ command: described("Runs once for each {file}, or without that, once.", required(argv)) }),
  ),
  deploy: described("How to make the files live.", anything),
  environments: described(
    "The only environments that it is in. Their keys replace the target's, one by one.",
    map(either(nothing, object({ deploy: map(anything), contracts: map(anything) }))),
  ),
};

export const configFields = {
  $schema: text(),
  version: described(
    "The format of this file.",
    refined(withDefault(integer({ min: 1 }), CONFIG_VERSION), (node, log) => {
      if (Number(textOf(node)) <= CONFIG_VERSION) return;
      log.error("schema/value", node, `This pipegate reads format ${CONFIG_VERSION}. Upgrade it to read this file.`);
    }),
  ),
  targets: described("Each target is the files that one runtime loads. Default: detected.", map(anything)),
  environments: described(
    "The environments that there are. Default: any name is accepted.",
    map(either(nothing, object({ after: described("Content must have been live there first.", text()) }))),
  ),
  policy: withDefault(
    object({
      breaking: described(
        "Whether a breaking change must be accepted.",
        withDefault(oneOf("report", "block"), "report"),
      ),
      rules: described("Another severity for a rule.", withDefault(map(oneOf("error", "warning", "off")), {})),
      mask: described("Paths of further secrets.", paths),
      unmask: described("Paths of values that only look secret.", paths),
    }),
    {},
  ),
  alerts: withDefault(
    object({ "webhook-env": described("The variable that holds the URL to tell of a failed deploy.", variableName) }),
    {},
  ),
};
