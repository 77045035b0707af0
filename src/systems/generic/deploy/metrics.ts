// The text format of a metrics endpoint, as far as `verify.metric` needs it.

import { Rejected } from "../../../model/runtime-errors.ts";
import type { Node } from "../../../syntax/node.ts";
import { mapNode, scalar } from "../../../syntax/node.ts";
import { groupBy, unique } from "../../../util/collections.ts";
import { code } from "../../../util/words.ts";

interface Sample {
  labels: Map<string, string>;
  value: string;
}

const QUOTED = /"((?:[^"\\]|\\.)*)"/.source;
const SAMPLE = new RegExp(`^\\s*([A-Za-z_:][\\w:]*)\\s*(?:\\{(?<labels>(?:[^"}]|${QUOTED})*)\\})?\\s*(?<value>\\S*)`);
const LABEL = new RegExp(`(\\w+)\\s*=\\s*${QUOTED}`, "g");

/** The samples that have the selector's name and its labels. */
export function samplesOf(text: string, selector: string): Sample[] {
  const name = selector.replace(/\{.*/, "");
  const wanted = [...labelsIn(selector)];
  return text.split("\n").flatMap((line) => {
    const match = line.includes(name) ? SAMPLE.exec(line) : null;
    if (match?.[1] !== name) return [];
    const labels = labelsIn(match.groups?.labels ?? "");
    return wanted.every(([label, value]) => labels.get(label) === value)
      ? { labels, value: match.groups?.value ?? "" }
      : [];
  });
}

/**
 * What a metric reports: one value, or one for each file where a label of each sample is one of `paths`. An info metric
 * keeps its earlier labels with the value 0.
 */
export function metricValue(text: string, metric: string, label: string | undefined, paths: ReadonlySet<string>): Node {
  const samples = samplesOf(text, metric).filter(({ value }) => label === undefined || Number(value) !== 0);
  const valueIn = (sample: Sample): string | undefined =>
    label === undefined ? sample.value : sample.labels.get(label);
  if (samples.length === 0) throw new Rejected(`The reply has no sample of ${code(metric)}. Check \`verify.metric\`.`);
  if (samples.some((sample) => valueIn(sample) === undefined)) {
    throw new Rejected(`${code(metric)} has no label ${code(label ?? "")}. Check \`verify.label\`.`);
  }
  const only = (some: readonly Sample[]): Node => {
    const [value = "", other] = unique(some.map(valueIn));
    if (other === undefined) return scalar(value);
    throw new Rejected(
      `The samples of ${code(metric)} disagree. Choose one by its labels, as in ${code('name{job="a"}')}.`,
    );
  };
  const byPath = groupBy(samples, ({ labels }) => [...labels.values()].find((value) => paths.has(value)));
  byPath.delete(undefined);
  return byPath.size > 0 ? mapNode(Array.from(byPath, ([path = "", own]) => [path, only(own)])) : only(samples);
}

function labelsIn(text: string): Map<string, string> {
  const unescaped = (value: string): string =>
    value.replace(/\\(.)/g, (_, character) => (character === "n" ? "\n" : character));
  return new Map(Array.from(text.matchAll(LABEL), ([, name = "", value = ""]) => [name, unescaped(value)]));
}
