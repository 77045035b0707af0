import type { Deploy } from "../../../model/config.ts";
import { described, oneOf, oneOrMore, text, type ValuesOf, withDefault } from "../../../syntax/shape.ts";

/** How `verify` reads what a node reports, for the `http` and `command` runtimes. */
export const verifyFields = {
  path: described("Added to each node's URL, and read with GET.", text()),
  field: described("The dotted path of the value in a JSON reply. Default: the whole reply.", text()),
  metric: described(
    "In place of a field: a metric of a /metrics page, perhaps with labels to choose by.",
    text({ pattern: /^[A-Za-z_:][\w:]*(\{.*\})?$/, expected: 'a metric\'s name, such as app_config_info{job="a"}' }),
  ),
  label: described("The metric's label that holds the value. Default: the sample's own value.", text()),
  equals: described(
    "What the value must be: the file's SHA-256, its parsed content, or the commit. Or a count of reloads, which rises.",
    withDefault(oneOf("sha256", "content", "commit", "rises"), "sha256"),
  ),
  ignore: described("With content: paths that the runtime adds or rewrites.", withDefault(oneOrMore(text()), [])),
};

export type VerifySettings = ValuesOf<typeof verifyFields>;

export function problemWithVerify(verify: VerifySettings | undefined, { health }: Deploy): string | undefined {
  if (verify?.metric !== undefined && verify.field !== undefined)
    return "`verify` takes a `field` or a `metric`, not both.";
  if (verify?.label !== undefined && verify.metric === undefined) return "`verify.label` goes with a `metric`.";
  const holdsNothing = health && health.path === undefined && !health.command && !verify;
  return holdsNothing
    ? "Nothing would be checked during `health.hold`. Add `verify`, or a `path` or a `command`."
    : undefined;
}
