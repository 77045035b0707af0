import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { serve } from "../support/loopback.js";
import { startFleet } from "../support/service.js";

const forget = (project, commit) => fs.rmSync(project.path(`.git/objects/${commit.slice(0, 2)}/${commit.slice(2)}`));

describe("a commit that git has lost", () => {
  test("keeps the hold that it was rolled back from, until a deploy is forced", async () => {
    const { project, ship, run, live } = await startFleet();
    const good = (await ship("a: 1\nb: 1\n")).to;
    const bad = (await ship("a: bad\nb: 1\n")).to;
    await run("rollback");
    project.git("reset", "--quiet", "--hard", good);
    forget(project, bad);
    const { status, reason } = await ship("a: bad\nb: 2\n");
    expect([status, reason, live()]).toEqual([1, expect.stringContaining(bad.slice(0, 7)), ["a: 1\nb: 1\n"]]);
    await run("deploy", "--force");
    expect((await ship("a: 3\nb: 3\n")).outcome).toBe("deployed");
  });

  test("leaves a forced deploy unverified where its change may lie under `verify.ignore`, however often it is asked", async () => {
    const verify = { path: "/config", equals: "content", ignore: ["note"] };
    const { project, node, ship, run } = await startFleet({ deploy: { verify } });
    node.intercept = ({ path }) => path === "/config" && [200, { n: 1, note: "old" }];
    const { to } = await ship("n: 1\nnote: old\n");
    project.write({ "conf/app.yml": "n: 1\nnote: new\n" }).git("commit", "--quiet", "--all", "--amend", "--no-edit");
    forget(project, to);
    expect([await run("deploy", "--force"), await run("deploy")]).toMatchObject([
      { outcome: "deployed", verified: false },
      { outcome: "unchanged", verified: false },
    ]);
  });

  test("refuses a deploy over its files, which might need a restart", async () => {
    const { project, ship } = await startFleet({ target: { restart: ["port"] } });
    const first = (await ship("port: 1\n")).to;
    project.git("commit", "--quiet", "--amend", "--message", "Reworded");
    await ship({ "README.md": "Hello" });
    forget(project, first);
    expect(await ship("port: 2\n")).toMatchObject({ outcome: "refused", reason: expect.stringContaining("Fetch it") });
  });
});

describe("a re-run", () => {
  test("from between a rollback's two ends is superseded", async () => {
    const { project, node, ship, run, live } = await startFleet();
    const commits = [];
    for (const n of [1, 2, 3]) commits.push((await ship(`n: ${n}\n`)).to);
    await run("rollback", "--to", commits[0]);
    project.git("checkout", "--quiet", commits[0]);
    node.files = {};
    expect((await run("deploy")).outcome).toBe("deployed");
    project.git("checkout", "--quiet", commits[1]);
    expect([(await run("deploy")).outcome, live()]).toEqual(["superseded", ["n: 1\n"]]);
  });

  test.each([
    ["a newer commit", ({ ship }) => ship("n: 3\n"), "n: 3\n"],
    ["its own rollback", ({ run }) => run("rollback"), "n: 1\n"],
  ])("of a forced deploy does not undo %s, as a new run does", async (_, later, kept) => {
    const fleet = await startFleet();
    const { project, env, ship, run, live } = fleet;
    await ship("n: 1\n");
    env.PIPEGATE_RUN = "7";
    const { to } = await ship("n: 2\n", "--force");
    expect((await run("deploy", "--force")).outcome).toBe("deployed");
    env.PIPEGATE_RUN = "8";
    await later(fleet);
    project.git("checkout", "--quiet", to);
    env.PIPEGATE_RUN = "7";
    expect([(await run("deploy", "--force")).outcome, live()]).toEqual(["superseded", [kept]]);
    env.PIPEGATE_RUN = "9";
    expect([(await run("deploy", "--force")).outcome, live()]).toEqual(["deployed", ["n: 2\n"]]);
  });

  test("of a rollback that never began does not undo a later deploy", async () => {
    const { env, ship, run, live } = await startFleet();
    for (const n of [1, 2]) {
      env.GITHUB_RUN_ID = String(n * 5);
      await ship(`n: ${n}\n`);
    }
    Object.assign(env, { GITHUB_RUN_ID: "7", GITHUB_RUN_ATTEMPT: "2" });
    expect([(await run("rollback")).outcome, live()]).toEqual(["refused", ["n: 2\n"]]);
    env.GITHUB_RUN_ID = "11";
    expect((await run("rollback")).outcome).toBe("deployed");
  });

  test("of a forced deploy that never began does not replace a newer commit either", async () => {
    const { project, env, ship, run } = await startFleet();
    const older = project.commit({ "conf/app.yml": "n: 1\n" });
    await ship("n: 2\n");
    project.git("checkout", "--quiet", older);
    Object.assign(env, { GITHUB_RUN_ID: "7", GITHUB_RUN_ATTEMPT: "2" });
    expect((await run("deploy", "--force")).outcome).toBe("superseded");
  });
});

test.each([
  ["a variable is missing", ({ env }) => delete env.APP_TOKEN, "`APP_TOKEN`"],
  ["the ledger is not named", ({ env }) => Object.assign(env, { CI: "true" }), "--ledger"],
  [
    "the ledger is damaged",
    ({ project }) => project.write({ ".pipegate/ledger.jsonl": "nonsense" }),
    "no ledger record",
  ],
  ["the config is gone", ({ project }) => project.commit({ "pipegate.yml": null }), "no pipegate.yml"],
  ["the config does not parse", ({ project }) => project.commit({ "pipegate.yml": "targets: [" }), "not valid"],
])("one alert goes out when %s, and none for a dry run", async (_, spoil, words) => {
  const alerts = [];
  const fleet = await startFleet({ config: { alerts: { "webhook-env": "HOOK" } } });
  fleet.env.HOOK = await serve(({ text }) => [200, alerts.push(JSON.parse(text))]);
  await fleet.ship("n: 1\n");
  spoil(fleet);
  expect([(await fleet.run("deploy", "--dry-run")).status, (await fleet.run("deploy")).status]).toEqual([2, 2]);
  expect(alerts).toMatchObject([{ target: "app", outcome: "refused", text: expect.stringContaining(words) }]);
});
