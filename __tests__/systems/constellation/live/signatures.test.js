// pipegate's registry and its verdicts on calls, against the real server's. Skipped unless CONSTELLATION_CLASSPATH is set.
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { STANDARD } from "../../../../src/systems/constellation/review/signatures/standard.ts";
import { Project } from "../../../support/project.js";
import { checkFiles, configOf } from "../../../support/review.js";
import { around, VALID } from "../cases.js";
import { FITTING, FUNCTIONS, MODULES, UNFITTING } from "../listings.js";
import { calls } from "../programs.js";
import { CLASSPATH, startServer } from "./server.js";

const TARGET = { kind: "constellation", files: ["*.cst"], contracts: { registry: ["registry.yml"] } };

describe.skipIf(!CLASSPATH)("Constellation's signatures (needs CONSTELLATION_CLASSPATH)", () => {
  let server;
  let registry;
  const project = () =>
    new Project(configOf({ ...TARGET, deploy: { runtime: "constellation", urls: [server.url], timeout: "3m" } }));

  beforeAll(async () => {
    server = await startServer();
    const asking = project();
    asking.commit({ "a.cst": around("r = 1") });
    expect(await asking.run(["registry"])).toMatchObject({ status: 0 });
    expect(await asking.run(["registry", "--check"])).toMatchObject({ status: 0 });
    registry = asking.read("registry.yml");
  });
  afterAll(() => server?.stop());

  const compiles = async (source) => (await server.ask("/compile", { source })).code === 200;
  async function rulesIn(source) {
    const { findings } = await checkFiles({ ...configOf(TARGET), "registry.yml": registry, "a.cst": source });
    return findings.map(({ severity, rule }) => `${severity} ${rule}`);
  }

  test("the built-in standard library is the server's", async () => {
    const { functions } = await server.ask("/namespaces/stdlib");
    const real = functions.map(({ qualifiedName, params, returns }) =>
      `${qualifiedName}(${params}) ${returns}`.replaceAll("Seq", "List"),
    );
    const ours = Array.from(
      STANDARD.values(),
      ({ id, parameters, returns }) => `${id}(${parameters.map(({ name, type }) => `${name}: ${type}`)}) ${returns}`,
    );
    expect(ours.sort()).toEqual(real.sort());
  });

  test("the lists of the other tests are the server's", async () => {
    expect(new Set((await server.ask("/namespaces/shop")).functions)).toEqual(new Set(FUNCTIONS));
    expect((await server.ask("/modules")).modules).toEqual(expect.arrayContaining(MODULES));
  });

  test.each([...FITTING.map(around), ...VALID].map((source) => [source.slice(around("").length - 7), source]))(
    "both accept %j",
    async (_, source) => {
      expect([await compiles(source), await rulesIn(source)]).toEqual([true, []]);
    },
  );

  test.each(Object.entries(UNFITTING).flatMap(([rule, cases]) => cases.map((lines) => [lines, rule])))(
    "both find fault with %j",
    async (lines, rule) => {
      expect([await compiles(around(lines)), await rulesIn(around(lines))]).toEqual([false, [rule]]);
    },
  );

  test("random calls get no false error, and none that is refused goes without a finding", async () => {
    const counts = { accepted: 0, refused: 0, warned: 0 };
    for (const lines of new Set(fc.sample(calls, { seed: 20_261, numRuns: 1000 }))) {
      const [isValid, rules] = await Promise.all([compiles(around(lines)), rulesIn(around(lines))]);
      const hasError = rules.some((rule) => rule.startsWith("error"));
      // No route gives the order of the parameters of a function without a namespace.
      if (!isValid && rules.length === 0 && lines.includes("Repeat")) continue;
      expect.soft(isValid ? !hasError : rules.length > 0, `${lines}: ${rules}`).toBe(true);
      counts[isValid ? "accepted" : hasError ? "refused" : "warned"]++;
    }
    expect(Math.min(...Object.values(counts)), JSON.stringify(counts)).toBeGreaterThan(50);
  });

  test("a function whose module has another name deploys, and one that the server lacks does not", async () => {
    const deploying = project();
    const ship = async (lines) => {
      deploying.commit({ "registry.yml": "plugins: [Quote, shop.risk.Gone]", "a.cst": around(lines) });
      return (await deploying.report(["deploy"])).deployments[0];
    };
    expect(await ship("r = Quote(n)")).toMatchObject({ outcome: "deployed", verified: true });
    expect(await ship("r = shop.risk.Gone(n)")).toMatchObject({ outcome: "refused" });
    expect((await deploying.run(["registry", "--check"])).status).toBe(1);
  });
});
