import type { ValueType } from "./tree.ts";

export interface Signature {
  /** The last one also stands for any further arguments. */
  takes: ValueType[];
  least: number;
  most: number;
  gives: ValueType;
  /** Why only some servers have it. */
  caveat?: (name: string) => string;
}

export function needsFeature(what: string, flag: string): string {
  return `${what} is experimental. Make sure that the server runs with \`--enable-feature=${flag}\`.`;
}

const experimental = { caveat: (name: string) => needsFeature(name, "promql-experimental-functions") };
const removed = {
  caveat: (name: string) =>
    `Prometheus 3 has no ${name}. There, write \`double_exponential_smoothing\`, with \`--enable-feature=promql-experimental-functions\`.`,
};
const thanos = { caveat: (name: string) => `Only Thanos has ${name}. For Prometheus, drop the \`x\`.` };
const scalar = { gives: "scalar" } as const;

type Row = [names: string, takes: ValueType[], rest?: Partial<Signature>];

function tableOf(rows: Row[]): ReadonlyMap<string, Signature> {
  const table = new Map<string, Signature>();
  for (const [names, takes, rest] of rows) {
    const signature: Signature = { takes, least: takes.length, most: takes.length, gives: "vector", ...rest };
    for (const name of names.split(" ")) table.set(name, signature);
  }
  return table;
}

export const FUNCTIONS = tableOf([
  ["rate irate increase delta idelta deriv changes resets absent_over_time present_over_time", ["range"]],
  ["avg_over_time min_over_time max_over_time sum_over_time count_over_time", ["range"]],
  ["first_over_time last_over_time stddev_over_time stdvar_over_time", ["range"]],
  ["abs absent ceil floor exp ln log2 log10 sqrt sgn sort sort_desc timestamp", ["vector"]],
  ["sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh deg rad", ["vector"]],
  ["histogram_avg histogram_count histogram_sum histogram_stddev histogram_stdvar", ["vector"]],
  ["minute hour day_of_week day_of_month day_of_year days_in_month month year", ["vector"], { least: 0 }],
  ["clamp", ["vector", "scalar", "scalar"]],
  ["clamp_min clamp_max", ["vector", "scalar"]],
  ["round", ["vector", "scalar"], { least: 1 }],
  ["histogram_quantile", ["scalar", "vector"]],
  ["histogram_fraction", ["scalar", "scalar", "vector"]],
  ["label_replace", ["vector", "string", "string", "string", "string"]],
  ["label_join", ["vector", "string", "string", "string"], { least: 3, most: Infinity }],
  ["predict_linear", ["range", "scalar"]],
  ["quantile_over_time", ["scalar", "range"]],
  ["vector", ["scalar"]],
  ["scalar", ["vector"], scalar],
  ["time pi", [], scalar],
  ["holt_winters", ["range", "scalar", "scalar"], removed],
  ["xrate xincrease xdelta", ["range"], thanos],
  ["double_exponential_smoothing", ["range", "scalar", "scalar"], experimental],
  ["mad_over_time ts_of_first_over_time ts_of_last_over_time", ["range"], experimental],
  ["ts_of_min_over_time ts_of_max_over_time", ["range"], experimental],
  ["histogram_quantiles", ["vector", "string", "scalar"], { most: 12, ...experimental }],
  ["info", ["vector", "vector"], { least: 1, ...experimental }],
  ["sort_by_label sort_by_label_desc", ["vector", "string"], { least: 1, most: Infinity, ...experimental }],
  ["start_timestamp", ["vector"], experimental],
  ["start end step range", [], { ...scalar, ...experimental }],
  ["min_of max_of", ["scalar", "scalar"], { ...scalar, ...experimental }],
]);

export const AGGREGATIONS = tableOf([
  ["sum avg count min max group stddev stdvar", ["vector"]],
  ["topk bottomk quantile", ["scalar", "vector"]],
  ["count_values", ["string", "vector"]],
  ["limitk limit_ratio", ["scalar", "vector"], experimental],
]);
