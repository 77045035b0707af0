import { expect, test } from "vitest";
import { Variables } from "../../src/deploy/io/variables.ts";
import { serve } from "../support/loopback.js";
import { NO_SHELL } from "../support/platform.js";
import { shell, startFleet } from "../support/service.js";

test("secrets of the files that a runtime quotes reach neither the report nor the alert", async () => {
  const config = { alerts: { "webhook-env": "HOOK" }, policy: { mask: ["tenant"] } };
  const { folder, node, env, ship } = await startFleet({ config });
  const alerts = [];
  env.HOOK = await serve(({ text }) => [200, alerts.push(text)]);
  await ship("api_key: retired-lime\ntenant: blue-harbour\nmode: slow\n");
  let refusals = 0;
  node.intercept = ({ path }) => {
    const values = (node.files["app.yml"] + folder.read("app.yml")).replace(/^\w+:/gm, "");
    return path === "/reload" && refusals++ === 0 && [422, { error: `cannot use ${values}` }];
  };
  const { reason, stdout, stderr } = await ship("api_key: fresh-lemon\ntenant: green-harbour\nmode: warp\n");
  expect([reason, alerts]).toEqual([expect.stringContaining("warp"), [expect.stringContaining("restored")]]);
  expect(stdout + stderr + alerts).not.toMatch(/lime|lemon|harbour/);
});

test.skipIf(NO_SHELL).each(["tok3n-in-the-name@", "tok3n-in-the-name:@", "tok3n%2Fin-the-name:x-oauth@"])(
  "a token given as %s in a URL reaches no report when a command prints that",
  async (credentials) => {
    const reload = shell('echo "no route for ${PIPEGATE_URL##*/}" >&2; exit 1');
    const { node, env, ship } = await startFleet({ deploy: { runtime: "command", reload, verify: undefined } });
    env.APP_URLS = node.url.replace("//", `//${credentials}`);
    const { reason, stdout, stderr } = await ship("n: 1\n");
    expect(reason).toContain("no route for");
    expect(stdout + stderr).not.toContain("in-the-name");
  },
);

test.each([
  ["as it is", (value) => value],
  ["in JSON", (value) => JSON.stringify(value).slice(1, -1)],
  ["in Go's JSON", (value) => JSON.stringify(value).slice(1, -1).replace("&", "\\u0026")],
  ["in Python's JSON", (value) => JSON.stringify(value).slice(1, -1).replace("ü", "\\u00fc")],
  ["in PHP's JSON", (value) => JSON.stringify(value).slice(1, -1).replace("ü", "\\u00fc").replace("/", "\\/")],
  ["in a URL", encodeURIComponent],
  ["in a form", (value) => String(new URLSearchParams({ value })).slice("value=".length)],
  ["in an error page", (value) => value.replace("&", "&amp;").replaceAll('"', "&quot;")],
  ["cut short", (value) => `${value.slice(0, 7)}...`],
])("a secret is known when it is quoted %s", (_, spell) => {
  const variables = new Variables({});
  const secret = variables.hide('walnut&"grün"/ pear');
  expect(variables.redact(`it said ${spell(secret)} then`)).toMatch(/^it said \*\*\*\.* then$/);
});
