// The adapter against fixed replies. The live tests run it against a real server.
import { describe, expect, test } from "vitest";
import { targetOf } from "../../../src/config/detect.ts";
import { REAL_HOST } from "../../../src/deploy/io/host.ts";
import { HttpClient } from "../../../src/deploy/io/http.ts";
import { releaseOf } from "../../../src/deploy/release.ts";
import { Rejected } from "../../../src/model/runtime-errors.ts";
import { runtime } from "../../../src/systems/prometheus/deploy/index.ts";
import { serve } from "../../support/loopback.js";
import { snapshotOf } from "../../support/review.js";

const GLOBAL = { scrape_interval: "1m", scrape_timeout: "10s", evaluation_interval: "1m" };
const JOB = {
  job_name: "api",
  scrape_interval: "1m",
  scrape_timeout: "10s",
  metrics_path: "/metrics",
  scheme: "http",
  honor_timestamps: true,
  follow_redirects: true,
  enable_http2: true,
};
const RULE = { type: "alerting", name: "Down", query: "up == 0", duration: 90, labels: {}, health: "unknown" };
const GROUP = { name: "health", file: "/etc/prometheus/rules/a.yml", interval: 60, limit: 0, rules: [RULE] };

const written = (job = "") => `rule_files: [rules/*.yml]\nscrape_configs: [{job_name: api, ${job}}]`;
const RULES = "groups: [{name: health, rules: [{alert: Down, expr: up==0, for: 90s}]}]";
const FILES = { "prometheus.yml": written(), "rules/a.yml": RULES };

async function release(files) {
  const source = { commit: "c", files: ["**"], root: "." };
  return releaseOf(await targetOf({ name: "app", kind: "prometheus", ...source }), source, await snapshotOf(files));
}

async function connect({ job, config, groups = [GROUP], flags, replies = {} } = {}) {
  const live = {
    global: GLOBAL,
    rule_files: ["/etc/prometheus/rules/*.yml"],
    scrape_configs: [{ ...JOB, ...job }],
    ...config,
  };
  const url = await serve(({ path, text }) => {
    const data = {
      "status/flags": { "config.file": "/etc/prometheus/prometheus.yml", "web.enable-lifecycle": "true", ...flags },
      "status/runtimeinfo": { reloadConfigSuccess: true },
      "status/config": { yaml: JSON.stringify(live) },
      rules: { groups },
      format_query: new URLSearchParams(text).get("query")?.replace(/ *== */, " == "),
    }[path.replace("/api/v1/", "")];
    return replies[path] ?? [200, { status: "success", data }];
  });
  const notes = [];
  const http = new HttpClient({ url: new URL(url), headers: {}, interval: 1 }, REAL_HOST, { timeout: 60_000 });
  return { ...(await runtime.connect({ http, note: (text) => notes.push(text) })), notes };
}

async function observe(files, server, ...gone) {
  return (await connect(server)).observe(await release(files), await Promise.all(gone.map(release)));
}

const PROVEN = { fingerprint: expect.any(String), foreign: [], retained: [] };
const unshown = (name) => `Prometheus does not show what changed in \`${name}\`.`;

describe("a job", () => {
  test.each([
    ["", { enable_compression: true, scrape_protocols: ["PrometheusText1.0.0"], default_of_the_future: 3 }],
    ["scrape_interval: 5000ms", { scrape_interval: "5s", scrape_timeout: "5s" }],
    ["sample_limit: 0, params: {}", {}],
    ["body_size_limit: 1500KB", { body_size_limit: "1MiB476KiB" }],
    ["bearer_token: abc", { authorization: { type: "Bearer", credentials: "<secret>" } }],
    [
      "tls_config: {ca_file: ./ca.pem}",
      { tls_config: { ca_file: "/etc/prometheus/ca.pem", insecure_skip_verify: false } },
    ],
    ["tls_config: {min_version: TLS12}", { tls_config: { min_version: 771 } }],
    ["proxy_url: 'http://a:b@proxy'", { proxy_url: "http://a:xxxxx@proxy" }],
    ["static_configs: [{targets: [a, b]}]", { static_configs: [{ targets: ["b", "a"] }] }],
    ["relabel_configs: [{action: KEEP}]", { relabel_configs: [{ separator: ";", replacement: "$1", action: "keep" }] }],
  ])("{%s} is live as %j", async (settings, job) => {
    expect(await observe({ ...FILES, "prometheus.yml": written(settings) }, { job })).toEqual(PROVEN);
  });

  test.each([
    ["", { scrape_interval: "15s" }, "scrape_interval"],
    ["", { scrape_timeout: "9s" }, "scrape_timeout"],
    ["", { honor_labels: true }, "honor_labels"],
    ["", { label_limit: 9 }, "label_limit"],
    ["", { basic_auth: { password: "<secret>" } }, "basic_auth"],
    ["", { metric_relabel_configs: [{ action: "drop" }] }, "metric_relabel_configs"],
    ["honor_timestamps: false", {}, "honor_timestamps"],
    ["setting_of_the_future: 1", {}, "setting_of_the_future"],
    ["tls_config: {ca_file: ca.pem}", { tls_config: { ca_file: "/other/ca.pem" } }, "tls_config.ca_file"],
    ["tls_config: {min_version: TLS13}", { tls_config: { min_version: 771 } }, "tls_config.min_version"],
    ["params: {wait: [60s]}", { params: { wait: ["1m"] } }, "params.wait[0]"],
    [
      "static_configs: [{labels: {a: b}}]",
      { static_configs: [{ labels: { a: "b", c: "d" } }] },
      "static_configs[0].labels.c",
    ],
  ])("{%s} is not live as %j", async (settings, job, path) => {
    expect(await observe({ ...FILES, "prometheus.yml": written(settings) }, { job })).toMatchObject({
      difference: `Its config differs at \`scrape_configs.api.${path}\`.`,
    });
  });

  test("that was removed must be gone", async () => {
    const proof = await observe(FILES, { config: { scrape_configs: [JOB, { ...JOB, job_name: "old" }] } });
    expect(proof).toMatchObject({ difference: expect.stringContaining("`old`") });
  });
});

describe("rules", () => {
  test.each([
    [[], "lacks the group"],
    [[{ ...GROUP, file: "/elsewhere/rules/a.yml" }], "lacks the group"],
    [[GROUP, { ...GROUP, name: "old" }], "has a group `old`"],
    [[{ ...GROUP, interval: 30 }], "the interval differs"],
    [[{ ...GROUP, limit: 1 }], "the limit differs"],
    [[{ ...GROUP, rules: [RULE, RULE] }], "other rules"],
    [[{ ...GROUP, rules: [{ ...RULE, duration: 60 }] }], "differs in `for`"],
    [[{ ...GROUP, rules: [{ ...RULE, annotations: { a: "b" } }] }], "differs in `annotations`"],
    [[{ ...GROUP, rules: [{ ...RULE, query: "up == 1" }] }], "another expression"],
  ])("%j are not live: %s", async (groups, detail) => {
    expect(await observe(FILES, { groups })).toMatchObject({ difference: expect.stringContaining(detail) });
  });

  test("a removed file must be gone, and someone else's is only noted", async () => {
    const groups = [GROUP, { ...GROUP, file: "/etc/prometheus/rules/b.yml" }];
    const outgoing = { ...FILES, "rules/b.yml": RULES };
    expect(await observe(FILES, { groups }, outgoing)).toMatchObject({ retained: ["rules/b.yml"], foreign: [] });
    const driver = await connect({ groups });
    expect(await driver.observe(await release(FILES), [])).toEqual({ ...PROVEN, foreign: [groups[1].file] });
    expect(driver.notes).toEqual([expect.stringContaining("rules/b.yml")]);
  });

  test("a target of rule files alone finds them by the end of their paths", async () => {
    expect(await observe({ "a.yml": RULES }, { job: { scheme: "https" } })).toEqual(PROVEN);
    expect(await observe({ "extra.yml": RULES })).toMatchObject({
      difference: expect.stringContaining("lacks the group"),
    });
  });

  test("a group without rules need not be listed, but its old rules must be gone", async () => {
    const files = { ...FILES, "rules/a.yml": "groups: [{name: health}]" };
    expect(await observe(files, { groups: [] })).toEqual(PROVEN);
    expect(await observe(files)).toMatchObject({ difference: expect.stringContaining("`health`") });
  });

  test("an agent has none", async () => {
    const replies = { "/api/v1/rules": [422, { error: "unavailable with Prometheus Agent" }] };
    const files = { "prometheus.yml": "scrape_configs: [{job_name: api}]" };
    expect(await observe(files, { config: { rule_files: [] }, replies })).toEqual(PROVEN);
  });
});

test("a proof is inconclusive only when the outgoing content would look the same", async () => {
  const login = (password) => ({ ...FILES, "prometheus.yml": written(`basic_auth: {password: ${password}}`) });
  const server = { job: { basic_auth: { password: "<secret>" } } };
  expect(await observe(login("b"), server, login("a"))).toEqual({ ...PROVEN, indistinct: unshown("prometheus.yml") });
  expect(await observe(login("b"), server, FILES)).toEqual(PROVEN);
  const commented = { ...FILES, "rules/a.yml": `# note\n${RULES}` };
  expect(await observe(FILES, {}, commented)).toEqual(PROVEN);
});

test.each([
  ["a password", "prometheus.yml", written("basic_auth: {password: old}")],
  ["a list of targets", "targets.json", "[]"],
  ["a query offset", "rules/a.yml", RULES.replace("name: health", "$&, query_offset: 1m")],
])("%s is not proven by a change that shows in another file", async (_, name, old) => {
  const files = { ...FILES, "prometheus.yml": written("basic_auth: {password: new}"), "targets.json": "[{}]" };
  const driver = await connect({ job: { basic_auth: { password: "<secret>" } } });
  const outgoing = await release({ ...files, [name]: old, "rules/b.yml": RULES.replace("health", "dropped") });
  expect(await driver.observe(await release(files), [outgoing])).toEqual({ ...PROVEN, indistinct: unshown(name) });
});

test("of several configs, the one that the server was started with counts", async () => {
  const files = { "eu/prometheus.yml": "scrape_configs: [{job_name: api}]", "us/prometheus.yml": "global: {}" };
  const at = (file) => observe(files, { config: { rule_files: [] }, groups: [], flags: { "config.file": file } });
  expect(await at("/srv/eu/prometheus.yml")).toEqual(PROVEN);
  expect(await at("/srv/us/prometheus.yml")).toMatchObject({ difference: expect.stringContaining("`api`") });
  await expect(at("/srv/prometheus.yml")).rejects.toThrow("several configs");
});

test.each([
  [{ flags: { "web.enable-lifecycle": "false" } }, "--web.enable-lifecycle"],
  [{ replies: { "/api/v1/status/flags": [200, "<html>"] } }, "not Prometheus's API"],
  [{ replies: { "/api/v1/format_query": [404, "not found"] } }, "2.38 or later"],
  [
    { replies: { "/api/v1/format_query": [400, { error: "1:3: parse error" }] } },
    "`Down` of `rules/a.yml`: `1:3: parse error`",
  ],
])("the preflight refuses %j", async (server, reason) => {
  const refusal = (await connect(server)).preflight({ to: await release(FILES) });
  await expect(refusal).rejects.toThrow(Rejected);
  await expect(refusal).rejects.toThrow(reason);
});

test("a half-applied reload is a refusal that says where the cause is", async () => {
  const replies = {
    "/-/reload": [500, "failed to reload config: one or more errors occurred while applying the new configuration"],
  };
  await expect((await connect({ replies })).reload()).rejects.toThrow("The server's log");
});
