import { conform } from "../syntax/conform.ts";
import { type FindingLog, isError } from "../syntax/finding.ts";
import { type Node, toPlain } from "../syntax/node.ts";
import type { Path } from "../syntax/path.ts";
import type { Shape } from "../syntax/shape.ts";

/** One part of the config, with its defaults. Undefined when it has an error of its own; one elsewhere does not count. */
export function readSection<Values>(node: Node, shape: Shape, log: FindingLog, path: Path): Values | undefined {
  const earlier = log.findings.length;
  const conformed = conform(node, shape, log, { nullField: "absent" }, path);
  return conformed && !log.findings.slice(earlier).some(isError) ? (toPlain(conformed) as Values) : undefined;
}
