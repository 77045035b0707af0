import type { Deploy } from "../model/config.ts";
import { duration, millisecondsOf } from "../syntax/duration.ts";
import type { FindingLog } from "../syntax/finding.ts";
import { child, keyOf, type Node, textOf } from "../syntax/node.ts";
import type { Path } from "../syntax/path.ts";
import {
  argv,
  boolean,
  described,
  object,
  oneOf,
  oneOrMore,
  required,
  text,
  type ValuesOf,
  withDefault,
} from "../syntax/shape.ts";
import { code } from "../util/words.ts";
import { variableName } from "./fields.ts";
import { readSection } from "./read-section.ts";
import { loadRuntime, RUNTIME_NAMES } from "./systems.ts";

/** The keys that `deploy` has for any runtime. */
export const deployFields = {
  runtime: described("The protocol by which the runtime reloads.", required(oneOf(...RUNTIME_NAMES))),
  urls: described("One for each node. ${VAR} is expanded when deploying.", withDefault(oneOrMore(text()), [])),
  "token-env": described("The variable that holds the bearer token for the nodes.", variableName),
  after: described("Targets that deploy before this one.", withDefault(oneOrMore(text()), [])),
  branch: described("A branch that the Action may deploy from, in place of the default branch.", text()),
  publish: described(
    "How the files reach the nodes. Leave it out when they are sent, or arrive by other means.",
    object({
      directory: described("A folder to write them to.", text({ pattern: /\S/, expected: "a path" })),
      "in-place": described("Overwrite each file, for a watcher that misses a rename.", withDefault(boolean, false)),
      command: described("A command that delivers the files in PIPEGATE_DIR.", argv),
    }),
  ),
  restart: described("Runs for each node when a change needs a restart.", object({ command: required(argv) })),
  timeout: described("How long a node, a request or a command may take.", withDefault(duration, "3m")),
  interval: described("The wait between two looks at a node.", withDefault(duration, "2s")),
};

/** Reads a target's `deploy`. Undefined, with findings, when it is not valid. */
export async function readDeploy(
  node: Node,
  kindName: string,
  log: FindingLog,
  path: Path,
): Promise<Deploy | undefined> {
  const runtime = await loadRuntime(textOf(child(node, "runtime")) ?? "");
  const shape = object({ ...deployFields, ...runtime?.settings }, { open: !runtime });
  const written = readSection<ValuesOf<typeof deployFields>>(node, shape, log, path);
  if (!written || !runtime) return undefined;
  const { publish } = written;
  const deploy: Deploy = {
    runtimeName: written.runtime,
    settings: written,
    urls: written.urls,
    tokenEnv: written["token-env"],
    after: written.after,
    branch: written.branch,
    publish: publish?.command
      ? { command: publish.command }
      : publish && { directory: publish.directory ?? "", inPlace: publish["in-place"] },
    restart: written.restart?.command,
    timeout: millisecondsOf(written.timeout),
    interval: millisecondsOf(written.interval),
  };

  const complain = (key: string, message: string): void =>
    log.error("schema/value", keyOf(child(node, key) ?? node), message);
  if (runtime.kind && runtime.kind !== kindName) {
    complain("runtime", `The runtime ${code(written.runtime)} takes a target of kind ${code(runtime.kind)}.`);
  }
  if (deploy.urls.length === 0 && runtime.needsUrls(written))
    complain("urls", "`deploy` needs `urls`, one for each node.");
  if (publish && (publish.directory === undefined) === (publish.command === undefined)) {
    complain("publish", "`publish` needs either a `directory` or a `command`.");
  }
  for (const key of ["timeout", "interval"] as const)
    if (deploy[key] < 1) complain(key, `${code(key)} must be at least 1ms.`);
  const problem = runtime.problemWith?.(written, deploy);
  if (problem) complain("runtime", problem);
  return deploy;
}
