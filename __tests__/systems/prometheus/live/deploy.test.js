import { expect, test } from "vitest";
import { Project } from "../../../support/project.js";
import { CONFIG, config, RULES, repositoryFor, rules } from "./repository.js";
import { startPrometheus } from "./server.js";

async function deployed() {
  const server = await startPrometheus();
  const repository = repositoryFor(server);
  expect(await repository.deploy({ [CONFIG]: config(server), [RULES]: rules() })).toMatchObject({
    outcome: "deployed",
    verified: true,
  });
  return { server, repository };
}

test("deploys, finds nothing to do, and rolls back", async () => {
  const { server, repository } = await deployed();
  expect(await repository.run("deploy")).toMatchObject({ outcome: "unchanged", verified: true });

  const second = await repository.deploy({
    [CONFIG]: config(server, "scheme: http"),
    [RULES]: null,
    "rules/b.yml": rules("up<1"),
  });
  expect(second).toMatchObject({ outcome: "deployed", verified: true });
  expect(await server.rules()).toEqual(["Down: up < 1"]);
  expect(await server.config()).not.toContain("1m30s");

  expect(await repository.run("rollback")).toMatchObject({ outcome: "deployed", verified: true });
  expect(await server.rules()).toEqual(["Down: up == 0"]);
  expect(await server.config()).toContain("scrape_interval: 1m30s");
});

test("a broken expression is refused before anything is touched", async () => {
  const { server, repository } = await deployed();
  const result = await repository.deploy({ [RULES]: rules("rate(up)") });
  expect(result).toMatchObject({
    outcome: "refused",
    reason: expect.stringMatching(/`Down`.*expected type range vector/),
  });
  expect(server.disk.read(RULES)).toBe(rules());
});

test("a reload that applies the config but keeps the old rules is undone", async () => {
  const { server, repository } = await deployed();
  const broken = {
    [CONFIG]: config(server, "scrape_interval: 45s"),
    [RULES]: rules("up<1", 'annotations: {a: "{{ nope }}"}'),
  };
  expect(await repository.deploy(broken)).toMatchObject({ outcome: "restored", verified: true });
  expect(await server.config()).toContain("scrape_interval: 1m30s");
  expect(server.disk.read(RULES)).toBe(rules());
  expect((await repository.status()).state).toBe("live");

  expect(await server.tamper(broken)).toBe(500);
  expect([await server.config(), await server.rules()]).toEqual([expect.stringContaining("45s"), ["Down: up == 0"]]);
  expect((await repository.status()).state).toBe("drifted");
});

test("a failed first deploy puts back what the server had", async () => {
  const server = await startPrometheus({ files: { [CONFIG]: "global: {scrape_interval: 7m}\n" } });
  const files = { [CONFIG]: config(server), [RULES]: rules("up", 'labels: {a: "{{ nope }}"}') };
  expect(await repositoryFor(server).deploy(files)).toMatchObject({ outcome: "restored", verified: true });
  expect(await server.config()).toContain("scrape_interval: 7m");
});

test("drift is found, and the next deploy mends it", async () => {
  const { server, repository } = await deployed();
  for (const [edits, detail] of [
    [{ [CONFIG]: config(server, "scrape_interval: 90s, sample_limit: 5") }, "scrape_configs.self.sample_limit"],
    [{ [CONFIG]: `${config(server)}- job_name: extra\n` }, "the job `extra`"],
    [{ [CONFIG]: "oops: [" }, "last reload failed"],
    [{ [RULES]: rules("up==1") }, "another expression"],
    [{ [RULES]: null }, "lacks the group `health`"],
  ]) {
    await server.tamper(edits);
    expect(await repository.status()).toMatchObject({
      state: "drifted",
      nodes: [{ detail: expect.stringContaining(detail) }],
    });
    expect(await repository.run("deploy")).toMatchObject({ outcome: "deployed", verified: true });
  }
});

test("files that never reach the server are no success, though it answers 200", async () => {
  const server = await startPrometheus();
  const repository = repositoryFor(server, { publish: { directory: new Project().root }, timeout: "5s" });
  const result = await repository.deploy({ [CONFIG]: config(server), [RULES]: rules() });
  expect(result).toMatchObject({ outcome: "restored", reason: expect.stringContaining("lacks the job `self`") });
});

test("a change that the server does not show is not called verified, however often it is deployed", async () => {
  const { server, repository } = await deployed();
  const login = (password) => ({ [CONFIG]: config(server, `basic_auth: {username: me, password: ${password}}`) });
  expect(await repository.deploy(login("first-password"))).toMatchObject({ outcome: "deployed", verified: true });
  expect(await repository.deploy(login("second-password"))).toMatchObject({ outcome: "deployed", verified: false });

  expect(await repository.run("deploy")).toMatchObject({ outcome: "unchanged", verified: false });
  expect((await repository.status()).state).toBe("unverified");
  const { stdout } = await repository.project.run(["deploy", "--force"]);
  expect(stdout).toContain("deployed, unverified");
  expect(stdout).not.toContain(" runs ");
});

test("whatever the server prints differently is no drift", async () => {
  const server = await startPrometheus();
  const { address, url, disk } = server;
  disk.write({ "token.txt": "not a real one" });
  const files = {
    [CONFIG]: `
global:
  scrape_interval: 300s
  evaluation_interval: 0
  external_labels: { zone: 010, on: yes, empty: "", home: "\${HOME}" }
rule_files: [./rules/../rules/a.yml, ${disk.path("more/*.yml")}]
storage: { tsdb: { out_of_order_time_window: 90m }, exemplars: { max_exemplars: 1e3 } }
alerting:
  alert_relabel_configs: [{ action: LabelDrop, regex: zone }]
  alertmanagers: [{ static_configs: [{ targets: [] }], timeout: 65s }]
remote_read: [{ url: "http://me:some-password@${address}/api/v1/read", required_matchers: { a: b } }]
remote_write:
  - url: ${url}/api/v1/write
    headers: { X-Team: a }
    metadata_config: { send: no }
    queue_config: { batch_send_deadline: 120s }
    write_relabel_configs: [{ action: drop }]
scrape_configs:
  - job_name: self
    scrape_interval: 5s
    honor_timestamps: off
    body_size_limit: 1500KB
    sample_limit: 0
    bearer_token: some-token
    params: { a: [1, ""] }
    static_configs: [{ targets: ["${address}"], labels: { port: 80, empty: } }]
    relabel_configs:
      - { target_label: a, replacement: "", separator: "" }
      - { target_label: b, replacement: , regex: }
      - { source_labels: [a], target_label: c, regex: "(.*)", modulus: 0 }
  - job_name: 42
    follow_redirects:
    bearer_token_file: token.txt
    tls_config: { insecure_skip_verify: false, min_version: TLS12, max_version: TLS13 }
    file_sd_configs: [{ files: [targets/*.json], refresh_interval: 600s }]
  - job_name: discovered
    http_sd_configs: [{ url: "${url}/targets", authorization: { credentials: some-token } }]
    oauth2: { client_id: 1234, client_secret: some-secret, token_url: "${url}/token", endpoint_params: { a: b } }
`,
    "rules/a.yml": `
groups:
  - name: first
    interval: 1500ms
    limit: 3
    rules:
      - record: total
        expr: SUM(rate(up{job='self',a!="b"}[300s]))   BY (job) # a comment
        labels: { n: 1.50, empty: "" }
      - alert: Long
        keep_firing_for: 61s
        annotations: { text: "  {{ $value }}\\n" }
        expr: |
          histogram_quantile(0.990, sum by (le, job) (rate(prometheus_http_request_duration_seconds_bucket[5m] offset 60m)))
            > on (job) group_left () max without (instance) (prometheus_target_interval_length_seconds) * 1e3
      - { record: one, expr: 1 }
  - name: empty
`,
    "more/a.yml": "groups: [{ name: first, rules: [{ record: two, expr: -(2) }] }]",
  };
  const repository = repositoryFor(server, { timeout: "5s" }, { "server-root": disk.root });
  const result = await repository.deploy(files);
  expect([result.reason, result.outcome, result.verified, result.notes.join()]).toEqual([
    undefined,
    "deployed",
    true,
    expect.not.stringContaining("outside the target"),
  ]);
});
