import { expect, test } from "vitest";
import { checkFiles, configOf } from "../support/review.js";

const HTTP = { runtime: "http", urls: ["${URL}"], reload: { path: "/reload" } };
const COMMAND = { runtime: "command", urls: undefined, reload: { command: ["true"] } };

const refusalOf = (settings) =>
  checkFiles({
    "a.yml": "n: 1\n",
    ...configOf({ kind: "generic", files: ["a.yml"], deploy: { ...HTTP, ...settings } }),
  }).then(
    () => "accepted",
    ({ message }) => message,
  );

test.each([
  ...[0, -1, 1.5, "0%", "101%", "half", [1, 0]].map((batch) => [{ batch }, "a share from 1% to 100%"]),
  [{ batch: [] }, "at least 1 item"],
  [{ health: {} }, "This would check nothing"],
  [{ health: { hold: "30s" } }, "Nothing would be checked"],
  [{ health: { path: "/up", hold: 30 } }, "a duration with a unit"],
  [{ health: { path: "/up", command: ["true"] } }, "not both"],
  [{ health: { command: ["true"], expect: { up: true } } }, "`expect` goes with a `path`"],
  [{ health: { pth: "/up" } }, "Did you mean `path`?"],
  [{ ...COMMAND, health: { path: "/up" } }, "needs `urls`"],
  [{ publish: { directory: "d", "per-node": true } }, "`per-node` goes with a `command`"],
  [{ variables: ["${DB}"] }, "the name of an environment variable"],
  [{ variables: ["A|B"] }, "the name of an environment variable"],
  [{ tls: { cert: "c.pem" } }, "both `cert` and `key`"],
  [{ tls: { insecure: true } }, "`insecure`"],
  [{ headers: { "X Org": "a" } }, "no name of a header"],
  [{ verify: { path: "/m", metric: "a", field: "b" } }, "not both"],
  [{ verify: { path: "/m", label: "sha" } }, "goes with a `metric`"],
  [{ verify: { path: "/m", metric: "app-info" } }, "a metric's name"],
  [{ verify: { path: "/m", metric: "a", equals: "rise" } }, "`rises`"],
  [{ batch: [1, "25%"], variables: "DB", verify: { path: "/m" }, health: { hold: "1m" } }, "accepted"],
])("%j under deploy: %s", async (settings, message) => {
  expect(await refusalOf(settings)).toContain(message);
});
