import { describe, expect, test } from "vitest";
import { loadConfig } from "../src/config/load.ts";
import { checkFiles, configOf, snapshotOf } from "./support/review.js";

const APP = { kind: "generic", files: ["conf/*.yml"] };
const FILES = { "conf/app.yml": "workers: 1\n" };
const HTTP = { runtime: "http", urls: ["${URL}"], reload: { path: "/reload" } };

const refusalOf = (config, options) =>
  checkFiles({ ...FILES, ...config }, options).then(
    () => "accepted",
    ({ message }) => message,
  );

describe("a config is refused with the cause", () => {
  test.each([
    [{ kind: "genric" }, "Did you mean `generic`?"],
    [{ fils: [] }, "Did you mean `files`?"],
    [{ aliases: "filename" }, "`aliases`"],
    [{ files: ["../conf/*.yml"] }, "lies outside the repository"],
    [{ schema: "/etc/schema.json" }, "lies outside the repository"],
    [{ schema: "schema.json" }, "`schema.json` of target `app` does not exist"],
    [{ files: ["cnf/*.yml"] }, "The pattern `cnf/*.yml` of target `app` matches no file. Did you mean `conf`?"],
    [{ files: ["conf\\*.yml"] }, "Separate folders with /"],
    [{ files: ["conf/*", "!conf/app.yml"] }, "exclude every file"],
    [{ root: "config", deploy: HTTP }, "`conf/app.yml` lies outside `config`, the `root` of target `app`"],
    [{ contracts: { version: "two" } }, "`two` is no range of versions"],
    [{ contracts: { match: "loose" } }, "`at-least`"],
    [{ deploy: { ...HTTP, runtime: "prometheus", reload: null } }, "`reload`"],
    [{ deploy: { runtime: "prometheus", urls: "u" } }, "takes a target of kind `prometheus`"],
    [{ deploy: { ...HTTP, urls: [] } }, "`deploy` needs `urls`"],
    [{ deploy: { ...HTTP, timeout: 30 } }, "a duration with a unit"],
    [{ deploy: { ...HTTP, "token-env": "${TOKEN}" } }, "the name of an environment variable"],
    [{ deploy: { ...HTTP, publish: { directory: "d", command: ["c"] } } }, "either a `directory` or a `command`"],
    [{ deploy: { ...HTTP, restart: { command: "systemctl restart app" } } }, "list"],
    [{ deploy: { ...HTTP, after: ["app"] } }, "wait for each other"],
    [{ deploy: { ...HTTP, after: ["ap"] } }, "There is no target `ap`. Did you mean `app`?"],
    [{ deploy: { runtime: "command" } }, "This would do nothing"],
  ])("%j", async (fault, message) => {
    expect(await refusalOf(configOf({ ...APP, ...fault }))).toContain(message);
  });

  test.each([
    [{ version: 2 }, "Upgrade it to read this file"],
    [{ targets: {} }, "`targets` is empty"],
    [{ targets: { "a b": APP } }, "may have only letters"],
    [{ policy: { rules: { "schema/typ": "off" } } }, "Did you mean `schema/type`?"],
    [{ policy: { rules: { "syntax/invalid": "warning" } } }, "stays an error"],
  ])("%j", async (fault, message) => {
    expect(await refusalOf(configOf(APP, fault))).toContain(message);
  });

  test("an empty one, and two of them", async () => {
    expect(await refusalOf({ "pipegate.yml": "# later\n" })).toContain("The file is empty");
    expect(await refusalOf({ ...configOf(APP), ".github/pipegate.yml": "version: 1\n" })).toContain("two configs");
  });

  test("an unknown --target", async () => {
    expect(await refusalOf(configOf(APP), { targets: ["apps"] })).toContain("Did you mean `app`?");
  });
});

test("the faults of every target come in one run, each at its line", async () => {
  const config = `version: 1
targets:
  one:
    kind: generic
    file: a.yml
  two:
    kind: generic
    files: ["../b.yml"]
    deploy:
      runtime: http
      urls: [u]
      reload: { path: /r, methd: PUT }
  three:
    kind: generic
    files: [c.yml]
    contracts: { version: two }
    deploy: { runtime: command }
policy: { breaking: stop }
`;
  const { findings } = await checkFiles({ "pipegate.yml": config }).catch((error) => error);
  expect([...new Set(findings.map(({ line }) => line))]).toEqual([3, 5, 8, 12, 16, 17, 18]);
});

test("in .github/, a config's paths still start at the repository's root", async () => {
  const review = await checkFiles({ ...FILES, ".github/pipegate.yml": configOf(APP)["pipegate.yml"] });
  expect(review).toMatchObject({ ok: true, targets: [{ name: "app", files: 1 }] });
});

test("targets come in the order in which they deploy", async () => {
  const targets = { web: { ...APP, deploy: { ...HTTP, after: "db" } }, db: { ...APP, deploy: HTTP } };
  const review = await checkFiles({ ...FILES, "pipegate.yml": { targets } });
  expect(review.targets.map(({ name }) => name)).toEqual(["db", "web"]);
});

test("a revision's config is read once, however many steps ask for it", async () => {
  const [workspace, files] = [{ relative: (path) => path }, await snapshotOf(configOf(APP))];
  expect(await loadConfig(workspace, files)).toBe(await loadConfig(workspace, files));
});
