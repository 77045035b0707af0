// What masking must leave in sight, what the policy changes, and that no planted secret reaches a report.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { stringify } from "yaml";
import { maskEmbedded } from "../../src/plan/embedded-secrets.ts";
import { renderReview } from "../../src/report/review.ts";
import { changesOf, checkFiles, fieldsOf, findingsOf, graphOf, planEdits } from "../support/review.js";
import { FILE, generic, planFile } from "./targets.js";

const FAKE = ["fake", "Q7x2", "Lm9K", "d4Zp"].join("");
const shown = async (text, settings, rest) => JSON.stringify(await planFile("z: 1", text, settings, rest));

test.each([
  ["external-secrets: {logLevel: %}", "verbose"],
  ["vault-secrets: {image: {tag: %}}", "v1.2.3"],
  ["imagePullSecrets: [{name: %}]", "registry-login"],
  ["secrets: {db: {file: %}}", "db.txt"],
  ["credentials: {db: {secretKeyRef: {key: %}}}", "main-login"],
  ["auth: %", "oidc"],
  ["jwt_alg: %", "none"],
  ["auth: {strategy: %}", "our-own"],
  ["secret: {name: db, key: %}", "main-login"],
  ["password: !secret %", "main_login"],
  ["password: '%'", `\${file:/etc/db.properties:password}`],
  ["password: '%'", "vault:kv/data/db#password"],
  ["tls: {key: %}", "/etc/tls/server.key"],
  ["password: SET-IN-SECRETS\nregion: %", "SET-IN-SECRETS"],
  ["values: |\n  password: x\n  replicas: %", "seventeen"],
])("%j shows %j", async (form, value) => expect(await shown(form.replace("%", value))).toContain(value));

test("secrets that are a map's keys stay apart", async () => {
  const plan = await planFile("z: 1", `z: 1\napi_keys: {${FAKE}1: true, ${FAKE}2: false}`);
  expect(fieldsOf(plan)).toEqual(["added api_keys:  -> ***: true\n*** (2): false"]);
});

test.each(["!a!%", "!a!%!", "*%", "|%", "@%", "%: b: c", '"\\q%"', "!<%", "[%", "!%{", "&% [", "!!% {"])(
  "the finding on a password written as %j does not quote it",
  async (form) => {
    const { findings } = await checkFiles({ ...generic(), [FILE]: `password: ${form.replace("%", FAKE)}` });
    expect(JSON.stringify(findings)).not.toContain(FAKE);
  },
);

describe("policy.unmask", () => {
  const text = `lexer: {token: tilde, other: {token: ghp_${"a1".repeat(18)}}}\ntoken: ${FAKE}`;

  test("shows what it names, but no token's shape", async () => {
    const output = await shown(text, {}, { policy: { unmask: ["lexer"] } });
    expect(["tilde", "ghp_", FAKE].map((value) => output.includes(value))).toEqual([true, false, false]);
  });

  test("yields to policy.mask", async () => {
    expect(await shown(text, {}, { policy: { unmask: ["lexer.token"], mask: ["lexer"] } })).not.toContain("tilde");
  });

  test.each([
    [{}, { unmask: ["**"] }, "token"],
    [{ mask: ["pin"] }, {}, "pin"],
  ])("a change from %j to %j does not reveal the base's secret", async (earlier, policy, key) => {
    const files = { ...generic({}, { policy: earlier }), [FILE]: `${key}: ${FAKE}` };
    const plan = await planEdits(files, { ...generic({}, { policy }), [FILE]: "z: 1" });
    expect(fieldsOf(plan)).toContain(`removed ${key}: *** ->`);
  });
});

describe("a secret does not return as a name", () => {
  test.each([
    ["api_keys", "[a1b2]", "a1b2"],
    ["api_keys", `{${FAKE}: {team: a}}`, FAKE],
    ["clients", "[{key: a1b2, team: a}]", "a1b2", { policy: { mask: ["clients.*.key"] } }],
  ])("of a component of %s: %s", async (path, members, secret, rest) => {
    const plan = await planFile(`${path}: ${members}`, `${path}: []`, { components: { client: path } }, rest);
    expect(changesOf(plan)).toEqual(["removed client ***"]);
    expect(JSON.stringify(plan)).not.toContain(secret);
  });

  test("in the impact or the graph", async () => {
    const stages = (cmd) => ({
      "dvc.yaml": stringify({
        stages: {
          fetch: { cmd, outs: [`https://app:${FAKE}@example.com/a`].map((url) => ({ [url]: { cache: false } })) },
          train: { cmd: "b", deps: [`https://app:${FAKE}@example.com/a`] },
        },
      }),
    });
    const [plan, graph] = [await planEdits(stages("a"), stages("b")), await graphOf(stages("a"))];
    expect([plan.impact.length, graph.edges.length]).toEqual([1, 1]);
    expect(JSON.stringify([plan, graph])).not.toContain(FAKE);
  });
});

describe("secret/literal", () => {
  test.each([
    ["password: !secret db", "password: %"],
    [`url: postgres://app:\${PW}@db`, "url: postgres://app:%@db"],
    [`password: \${PW}`, `password: \${PW:-%}`],
    ["password: ENC[AES256_GCM,data:abc]", "password: %"],
    ["password_file: db.txt", "password: %"],
    ["password_file: db.txt", "password: %", { components: { job: "jobs" } }],
    ["password: {secretKeyRef: {name: a}}", "password: %"],
    ["env: [{name: TOKEN, valueFrom: {secretKeyRef: {name: a}}}]", "env: [{name: TOKEN, value: %}]"],
    [`env: ["DB_PASSWORD=\${PW}"]`, "env: [DB_PASSWORD=%]"],
  ])("%j to %j warns", async (before, after, settings) => {
    const plan = await planFile(`jobs: []\n${before}`, `jobs: []\n${after.replace("%", FAKE)}`, settings);
    expect([plan.ok, findingsOf(plan)]).toEqual([true, [`warning secret/literal ${FILE}:2`]]);
    expect(JSON.stringify(plan)).not.toContain(FAKE);
  });

  test.each([
    ["password: one", "password: two"],
    [`password: \${A}`, "password: !secret b"],
    [`password: \${A}`, "password: ENC[AES256_GCM,data:abc]"],
    [`password: \${A}`, 'password: ""'],
    [`host: \${HOST}`, "host: db"],
    [`host: \${HOST}`, "password: one"],
  ])("%j to %j does not", async (before, after) => expect((await planFile(before, after)).findings).toEqual([]));

  test("obeys policy.rules", async () => {
    const under = (severity) =>
      planFile(`token: \${A}`, "token: b", {}, { policy: { rules: { "secret/literal": severity } } });
    expect([(await under("error")).ok, (await under("off")).findings]).toEqual([false, []]);
  });
});

describe("for any secret, place and wrapping", () => {
  const places = [
    (secret) => ({ password: secret }),
    (secret) => ({ api: { key: secret } }),
    (secret) => ({ secrets: { db: secret } }),
    (secret) => ({ env: [{ value: secret, name: "DB_PASSWORD" }] }),
    (secret) => ({ args: ["--token", secret] }),
    (secret) => ({ data: { db: secret }, kind: "Secret" }),
    (secret) => ({ headers: { Authorization: `Custom ${secret}` } }),
  ];
  const wrappings = [
    (inner) => ({ spec: inner }),
    (inner) => ({ items: [inner] }),
    (inner) => ({ values: stringify(inner) }),
    (inner) => ({ applied: JSON.stringify(inner) }),
    (inner) => ({ pretty: JSON.stringify(inner, null, 2) }),
  ];
  const noise = fc.string({ unit: fc.constantFrom(..."ab1 :#'\"\\,;={}[]!&*-\n"), maxLength: 5 });
  const cases = fc.record({
    secret: fc.tuple(noise, noise).map(([start, end]) => start + FAKE + end),
    place: fc.constantFrom(...places),
    wrapped: fc.array(fc.constantFrom(...wrappings), { maxLength: 3 }),
    isRemoved: fc.boolean(),
  });

  test("no format has the secret, and its harmless sibling shows", async () => {
    const property = fc.asyncProperty(cases, async ({ secret, place, wrapped, isRemoved }) => {
      const inner = { region: "harmless", ...place(secret) };
      const text = stringify(wrapped.reduce((value, wrap) => wrap(value), inner));
      const plan = await (isRemoved ? planFile(text, "z: 1") : planFile("z: 1", text));
      for (const format of ["json", "text", "markdown", "sarif"]) {
        const output = await renderReview(plan, format, false);
        expect(output).not.toContain(FAKE);
        if (format !== "sarif") expect(output).toContain("harmless");
      }
    });
    await fc.assert(property, { seed: 7, numRuns: 150 });
  });

  test("any text is read to its end, and stays as it is when it has no secret", () => {
    const pieces = ["a", "key", ": ", "- ", "\n", "\r", " ", "#", "{{", "|", "&a ", "!t ", ..."{}[]\"'\\,"];
    const texts = fc
      .array(fc.constantFrom(...pieces), { maxLength: 40, size: "max" })
      .map((all) => `key: 1\n${all.join("")}`);
    fc.assert(
      fc.property(texts, (text) => maskEmbedded(text) === text),
      { seed: 7, numRuns: 2000 },
    );
  });
});
