// The server's configuration, with its defaults. Rules on values are in `checks/`, where a variable can excuse one.
import {
  anything,
  boolean,
  either,
  type Fields,
  integer,
  list,
  map,
  object,
  required,
  type Shape,
  text,
  withDefault,
} from "../../../../syntax/shape.ts";
import { duration } from "./duration.ts";

const string = text();
const needed = required(string);
const strings = list(string);
const stringMap = withDefault(map(string), {});
const unsigned = integer({ min: 0 });
const positive = integer({ min: 1 });
const u32 = integer({ min: 0, max: 2 ** 32 - 1 });
const port = integer({ min: 0, max: 65_535 });
const properties = withDefault(map(anything), {});
const schema = withDefault(list(object({ name: needed, type: needed, nullable: withDefault(boolean, true) })), []);

export type ComponentType = "source" | "lookup" | "pipeline" | "sink";

/** In the order in which the server creates them. */
const COMPONENTS: Record<ComponentType, Shape> = {
  source: object({
    name: needed,
    connector: needed,
    format: withDefault(string, "json"),
    properties,
    schema,
    watermark: object({ column: needed, max_out_of_orderness: withDefault(duration, "5s") }),
  }),
  lookup: object({
    name: needed,
    connector: needed,
    strategy: withDefault(string, "poll"),
    cache: withDefault(
      object({ size_bytes: withDefault(unsigned, 104_857_600), ttl: withDefault(duration, "5m") }),
      {},
    ),
    properties,
    primary_key: withDefault(strings, []),
    schema,
  }),
  pipeline: object({ name: needed, sql: needed }),
  sink: object({
    name: needed,
    pipeline: needed,
    connector: needed,
    delivery: withDefault(string, "at_least_once"),
    properties,
  }),
};

export const COMPONENT_TYPES = Object.keys(COMPONENTS) as ComponentType[];

const server = object({
  mode: withDefault(string, "embedded"),
  bind: withDefault(string, "127.0.0.1:8080"),
  console_token: string,
  console_cors_allowed_origins: strings,
  state_memory_budget_bytes: unsigned,
  state_tier_dir: string,
  pgwire_bind: string,
  pgwire_users: stringMap,
  pgwire_allow_remote: withDefault(boolean, false),
  pgwire_tls_cert: string,
  pgwire_tls_key: string,
  pgwire_tls_client_ca: string,
  pgwire_tls_min_version: withDefault(string, "1.2"),
  pgwire_max_connections: withDefault(positive, 256),
  pgwire_max_auth_failures_per_min: withDefault(u32, 10),
});

export const BACKENDS: ReadonlyMap<string, Fields> = new Map<string, Fields>([
  ["in_process", {}],
  ["local", { path: needed, instance_id: withDefault(string, "local") }],
  [
    "object_store",
    {
      url: needed,
      instance_id: needed,
      storage: stringMap,
      vnodes: list(u32),
      merger_instance: string,
      discovery: withDefault(string, "static"),
      seed_peers: withDefault(strings, []),
    },
  ],
]);

const checkpoint = object({
  url: string,
  interval: withDefault(duration, "10s"),
  max_retained: withDefault(unsigned, 10),
  storage: stringMap,
  uncommitted_epochs_backpressure: withDefault(boolean, false),
  max_in_flight_epochs: positive,
  max_staged_bytes: positive,
  max_uncommitted_epochs: unsigned,
  restorable_gate_poll_initial_ms: unsigned,
  restorable_gate_poll_max_ms: unsigned,
});

const discovery = object({
  strategy: needed,
  seeds: withDefault(strings, []),
  gossip_port: withDefault(port, 7946),
  advertise_host: string,
  failure_domain: string,
  placement_isolation_tier: withDefault(unsigned, 0),
  cluster_tls_cert: string,
  cluster_tls_key: string,
  cluster_tls_client_ca: string,
  cluster_tls_server_name: string,
});

const coordination = object({
  strategy: withDefault(string, "raft"),
  raft_port: withDefault(port, 7947),
  election_timeout: withDefault(duration, "1500ms"),
  heartbeat_interval: withDefault(duration, "300ms"),
});

const provider = object({
  kind: string,
  api_key_env: string,
  base_url: string,
  max_concurrency: withDefault(unsigned, 8),
  requests_per_second: u32,
  cache_dir: string,
});

const model = object({
  kind: needed,
  task: required(either(string, list(string, { least: 1 }))),
  provider: string,
  model: string,
  source: string,
});

/** The keys of `[state]` depend on its backend. With an unknown one, any key may be right. */
export function configShape(backend: string | undefined): Shape {
  const own = BACKENDS.get(backend ?? "");
  const state = object({ backend: needed, vnode_capacity: withDefault(u32, 256), ...own }, { open: !own });
  return object({
    node_id: string,
    sql: string,
    server: withDefault(server, {}),
    state: withDefault(state, { backend: "in_process" }),
    checkpoint: withDefault(checkpoint, {}),
    discovery,
    coordination,
    ai: object({ providers: withDefault(map(provider), {}), defaults: stringMap }),
    models: map(model),
    ...Object.fromEntries(COMPONENT_TYPES.map((type) => [type, list(COMPONENTS[type])])),
  });
}
