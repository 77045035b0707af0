import fs from "node:fs";
import { expect, test } from "vitest";
import { startFleet } from "../../support/service.js";

const script = (source, ...args) => ({ command: [process.execPath, "-e", source, ...args] });
const COPY = "fs.copyFileSync(process.argv[1], process.env.APP_DIR + '/app.yml')";

function startWith(deploy) {
  const verify = script("process.stdout.write(fs.readFileSync(process.env.APP_DIR + '/app.yml'))");
  return startFleet({
    deploy: { runtime: "command", urls: undefined, "token-env": undefined, publish: undefined, verify, ...deploy },
  });
}

test("a reload command gets the commit's files, and rolls back with them", async () => {
  const { folder, ship, run } = await startWith({ reload: script(COPY, "${PIPEGATE_DIR}/app.yml") });
  await ship("n: 1\n");
  expect(await ship("n: 2\n")).toMatchObject({ outcome: "deployed", verified: true, nodes: [{ url: "app" }] });
  expect([(await run("rollback")).verified, folder.read("app.yml")]).toEqual([true, "n: 1\n"]);
});

test("arguments reach no shell, and the Action's inputs reach no command", async () => {
  const report =
    "fs.writeFileSync(process.env.APP_DIR + '/seen', JSON.stringify([process.argv.slice(1), process.env]))";
  const { folder, env, ship } = await startWith({
    reload: script(report, "$(exit 1); *", "${ODD}", "$${KEPT}"),
    verify: undefined,
  });
  Object.assign(env, { ODD: "a b;c", INPUT_TOKEN: "private" });
  const { to } = await ship("n: 1\n", "--environment", "staging");
  const [args, seen] = JSON.parse(folder.read("seen"));
  expect(args).toEqual(["$(exit 1); *", "a b;c", "${KEPT}"]);
  expect(seen).toMatchObject({ PIPEGATE_COMMIT: to, PIPEGATE_TARGET: "app", PIPEGATE_ENVIRONMENT: "staging" });
  expect([seen.INPUT_TOKEN, fs.existsSync(seen.PIPEGATE_DIR)]).toEqual([undefined, false]);
});

test.each([
  ["fails", script("console.error('bad ' + process.env.DB_PASSWORD); process.exit(3)"), "exited with 3: `bad ***`"],
  ["does not exist", { command: ["no-such-program"] }, "could not be started (ENOENT)"],
  ["never ends", script("setInterval(() => {}, 1000)"), "did not end within 2 s"],
])("a command that %s is named", async (_, reload, message) => {
  const { env, ship } = await startWith({ reload, verify: undefined, timeout: "2s" });
  env.DB_PASSWORD = "correct-horse";
  expect(await ship("n: 1\n")).toMatchObject({ status: 1, reason: expect.stringContaining(message) });
});

test("publishing alone is a deploy that says it is unverified", async () => {
  const { folder, ship } = await startWith({
    reload: undefined,
    verify: undefined,
    publish: script(COPY, "${PIPEGATE_DIR}/app.yml"),
  });
  expect([await ship("n: 1\n"), folder.read("app.yml")]).toMatchObject([
    { outcome: "deployed", verified: false },
    "n: 1\n",
  ]);
});
