import { describe, expect, test } from "vitest";
import { toPlain } from "../../../src/syntax/node.ts";
import { metricValue } from "../../../src/systems/generic/deploy/metrics.ts";
import { ignoresReloads, sha256, startFleet } from "../../support/service.js";

const read = (text, metric, label) => toPlain(metricValue(text, metric, label, new Set(["a.yml", "b.yml"])));

describe("a metric", () => {
  test.each([
    [
      '# HELP info x\n# TYPE info gauge\ninfo_total{v="no"} 1\nold_info{v="no"} 1\ninfo{v="yes"} 1\n',
      "info",
      "v",
      "yes",
    ],
    ['info{note="a } \\" v=\\"no\\"",v="yes",} 1 1700000000\r\n', "info", "v", "yes"],
    ['info{v="was"} 0\ninfo{v="is"} 1.0\n', "info", "v", "is"],
    ['info{job="a",v="1"} 1\ninfo{job="b",v="2"} 1\n', 'info{job="b"}', "v", "2"],
    ["version 1234567 1700000000\n", "version", undefined, "1234567"],
    ['info{file="a.yml",v="1"} 1\ninfo{file="b.yml",v="2"} 1\n', "info", "v", { "a.yml": "1", "b.yml": "2" }],
  ])("in %j is read by %s", (text, metric, label, expected) => {
    expect(read(text, metric, label)).toEqual(expected);
  });

  test.each([
    ["<html>info</html>", "no sample of `info`"],
    ['info{v="was"} 0\n', "no sample of `info`"],
    ['info{w="1"} 1\n', "no label `v`"],
    ['info{v="1"} 1\ninfo{v="2"} 1\n', "disagree"],
  ])("in %j proves nothing: %s", (text, message) => {
    expect(() => read(text, "info", "v")).toThrow(message);
  });
});

async function reporting(verify, metrics) {
  const fleet = await startFleet({ deploy: { interval: "10s", verify: { path: "/metrics", ...verify } } });
  const { node } = fleet;
  node.intercept = (request) =>
    request.path === "/metrics" ? [200, metrics(node)] : node.isDeaf && ignoresReloads(request);
  return fleet;
}

test("a label with the file's hash proves a deploy, and fails one that was ignored", async () => {
  const info = ({ files }) => `build_info{sum="${sha256(files["app.yml"] ?? "")}"} 1\n`;
  const { node, ship } = await reporting({ metric: "build_info", label: "sum" }, info);
  expect(await ship("n: 1\n")).toMatchObject({ outcome: "deployed", verified: true });
  node.isDeaf = true;
  expect(await ship("n: 2\n")).toMatchObject({ outcome: "restored", reason: expect.stringContaining("another hash") });
});

test("a counter must rise, from no sample too, and proves no content", async () => {
  const counts = ({ reloads }) =>
    `loads{ok="false"} ${Math.random()}\n${reloads ? `loads{ok="true"} ${reloads}e0\n` : ""}`;
  const { node, ship, run, status } = await reporting({ metric: 'loads{ok="true"}', equals: "rises" }, counts);
  expect(await ship("n: 1\n")).toMatchObject({ outcome: "deployed", verified: false });
  expect([await run("deploy"), await status()]).toMatchObject([
    { outcome: "unchanged", verified: false },
    { state: "unverified" },
  ]);
  node.isDeaf = true;
  expect(await ship("n: 2\n")).toMatchObject({
    status: 1,
    verified: false,
    reason: expect.stringContaining("stands still"),
  });
});

test("a counter that could not be read before the reload is not taken to have risen", async () => {
  const { folder, node, ship } = await reporting(
    { metric: "loads", equals: "rises" },
    ({ reloads }) => `loads ${reloads}\n`,
  );
  await ship("n: 1\n");
  const { intercept } = node;
  const busyWith = (text) => (request) => (folder.read("app.yml") === text ? [500, "busy"] : intercept(request));
  node.intercept = busyWith("n: 1\n");
  expect(await ship("n: 2\n")).toMatchObject({ outcome: "deployed", verified: false });
  Object.assign(node, { isDeaf: true, intercept: busyWith("n: 2\n") });
  expect(await ship("n: 3\n")).toMatchObject({ status: 1, reason: expect.stringContaining("stands still") });
});
