import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { expect, test } from "vitest";
import { TOKEN } from "../support/github.js";
import { serve } from "../support/loopback.js";
import { NO_SHELL } from "../support/platform.js";
import { CLEAN_ENV, configOf, Project } from "../support/project.js";
import { Hosted } from "../support/runner.js";

const basic = (token) => Buffer.from(`x-access-token:${token}`).toString("base64");

/** Serves a repository over git's HTTP protocol, to requests that carry the token exactly once. */
function servePrivately(origin, token) {
  const env = { ...CLEAN_ENV, GIT_PROTOCOL: "version=2" };
  return serve(({ method, headers, rawHeaders, text }) => {
    const times = rawHeaders.filter((name) => /^authorization$/i.test(name)).length;
    if (times !== 1 || headers.authorization !== `basic ${basic(token)}`) return [401];
    const [flags, type] = method === "GET" ? [["--advertise-refs"], "advertisement"] : [[], "result"];
    const reply = execFileSync("git", ["upload-pack", "--stateless-rpc", ...flags, origin.root], { env, input: text });
    return [200, reply, { "content-type": `application/x-git-upload-pack-${type}` }];
  });
}

async function privateRepository(token) {
  const hosted = await Hosted.with({ ...configOf({ kind: "generic", files: ["a.yml"] }), "a.yml": "n: 1" });
  const event = hosted.pullRequest({ "a.yml": "n: 2" });
  const server = await servePrivately(hosted.origin, token);
  const checkout = hosted.checkout(event.sha);
  checkout.git("remote", "set-url", "origin", `${server}/acme/config`);
  const run = (env) => hosted.run(event, {}, { checkout, env: { GITHUB_SERVER_URL: server, ...env } });
  return { server, checkout, run };
}

test("a checkout that kept no credentials fetches with the token, masks it and stores it nowhere", async () => {
  const { checkout, run } = await privateRepository(TOKEN);
  const config = checkout.read(".git/config");
  const { outputs, commands, stdout } = await run();
  expect(outputs.modified, stdout).toBe("1");
  expect(commands).toContainEqual({ name: "add-mask", message: basic(TOKEN) });
  expect(checkout.read(".git/config")).toBe(config);
});

test("the checkout's own credentials are used alone", async () => {
  const { server, checkout, run } = await privateRepository("another-token");
  checkout.git("config", `http.${server}/.extraheader`, `AUTHORIZATION: basic ${basic("another-token")}`);
  expect((await run()).outputs.modified).toBe("1");
});

test("the job's own git settings stay in force", async () => {
  const { server, checkout, run } = await privateRepository(TOKEN);
  checkout.git("remote", "set-url", "origin", "alias:config");
  const env = {
    GIT_CONFIG_COUNT: "1",
    GIT_CONFIG_KEY_0: `url.${server}/acme/.insteadOf`,
    GIT_CONFIG_VALUE_0: "alias:",
  };
  expect((await run(env)).outputs.modified).toBe("1");
});

test("the token goes to no server but GitHub's", async () => {
  const { run } = await privateRepository(TOKEN);
  const { status, errors } = await run({ GITHUB_SERVER_URL: await serve(() => undefined) });
  expect([status, errors[0].message]).toEqual([1, expect.stringContaining("cannot be fetched")]);
});

test("a checkout that another user owns, as in a container job, is read", async () => {
  const { run } = await privateRepository(TOKEN);
  expect((await run({ GIT_TEST_ASSUME_DIFFERENT_OWNER: "1" })).report.error).toBeUndefined();
});

test.skipIf(NO_SHELL)("an old git reads another user's checkout too, with the user's own config in force", async () => {
  const { server, checkout, run } = await privateRepository(TOKEN);
  checkout.git("remote", "set-url", "origin", "alias:config");
  const config = `[url "${server}/acme/"]\n\tinsteadOf = alias:\n`;
  // It knows neither of these variables, and takes `safe.directory` from files alone.
  const script = [
    "#!/bin/sh",
    "unset GIT_CONFIG_COUNT GIT_CONFIG_GLOBAL",
    `GIT_CONFIG_PARAMETERS="$GIT_CONFIG_PARAMETERS 'safe.directory='" PATH=\${PATH#*:} exec git "$@"`,
  ];
  const home = new Project({ ".gitconfig": config, "bin/git": script.join("\n") });
  fs.chmodSync(home.path("bin/git"), 0o755);
  const env = { HOME: home.root, PATH: `${home.path("bin")}:${CLEAN_ENV.PATH}`, GIT_TEST_ASSUME_DIFFERENT_OWNER: "1" };
  const { outputs, stdout } = await run(env);
  expect([outputs.modified, home.read(".gitconfig")], stdout).toEqual(["1", config]);
});
