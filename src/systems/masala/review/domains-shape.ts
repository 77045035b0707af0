import { isScalar, scalar, textOf } from "../../../syntax/node.ts";
import {
  anything,
  boolean,
  either,
  type Fields,
  list,
  map,
  nothing,
  number,
  object,
  refined,
  type Shape,
  text,
  withDefault,
} from "../../../syntax/shape.ts";
import { int32 } from "./loader.ts";
import { stockSpelling } from "./strategies.ts";

const string = (fallback = ""): Shape => withDefault(text(), fallback);
const flag = (fallback: boolean): Shape => withDefault(boolean, fallback);
const many = (item: Shape, unordered = false): Shape => withDefault(list(item, { unordered }), []);
const named = (item: Shape): Shape => withDefault(map(item), {});
const section = (fields: Fields): Shape => withDefault(object(fields), {});
const strategy = (fallback: string): Shape => refined(string(fallback), stockSpelling);

/** Masala keeps an untyped scalar as text, so quoting it changes nothing. */
const untyped = refined(anything, (node) => (isScalar(node) && node.type !== "null" ? scalar(node.text) : node));

/** An unquoted `!=` is a tag, and is reported as one. */
const operator = refined(string("=="), (node) => scalar(node.tag ?? textOf(node)?.toLowerCase() ?? "=="));
const condition = object({ field: text(), operator, value: untyped, role: text() });
const conditions = withDefault(list(condition, { key: "field", unordered: true }), []);

const workflow = section({
  states: withDefault(list(object({ code: string(), name: string(), color: string("#6c757d") }), { key: "code" }), []),
  transitions: named(list(text())),
  transition_rules: many(object({ from: string(), to: string(), conditions }), true),
});

const strategies = section({
  ranking: section({
    strategy_name: strategy("WSJF"),
    base_formula: string("cost_of_delay / job_size"),
    multipliers: many(object({ conditions, value: withDefault(number(), 0) }), true),
  }),
  dispatching: strategy("MatrixFactorization"),
  estimating: strategy("CategoryLookup"),
});

const workItemType = object({
  code: string(),
  name: string(),
  icon: string("fa-ticket"),
  color: string("#6c757d"),
  default_sla_days: withDefault(int32, 7),
});

const customField = object({
  name: string(),
  label: string(),
  type: string("text"),
  options: many(text()),
  required: flag(false),
  required_for_types: many(text(), true),
  min: either(number(), nothing),
  max: either(number(), nothing),
});

const model = object({
  type: string("ML.NET"),
  path: string(),
  features: many(
    object({ name: string(), source_field: string(), transformation: string("none"), params: named(untyped) }),
  ),
});

const integrations = section({
  ingestion: many(object({ type: string(), enabled: flag(true), config: named(untyped) })),
  outbound: many(object({ type: string(), trigger: string(), url: text(), template: text(), config: named(untyped) })),
});

const domain = object({
  display_name: string(),
  description: string(),
  entity_labels: section({
    work_item: string("Ticket"),
    work_container: string("Project"),
    work_handler: string("Agent"),
  }),
  ui: section({ label: string(), icon: string("bi-grid"), css_class: string("theme-default") }),
  work_item_types: withDefault(list(workItemType, { key: "code" }), []),
  custom_fields: many(customField),
  workflow,
  ai_strategies: strategies,
  ai_prompts: named(text()),
  ai_models: named(model),
  integrations,
});

/** `masala_domains.yaml`. */
export const domainsShape = object({
  domains: named(domain),
  global: section({
    default_domain: string("IT"),
    allow_domain_switching: flag(false),
    config_reload_enabled: flag(true),
  }),
});
