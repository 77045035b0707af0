// Rule files on a real server's disk that are someone else's: placed by hand, or published by another target.
import fs from "node:fs";
import { expect, test } from "vitest";
import { Project } from "../../../support/project.js";
import { LOADS_RULES, repositoryFor, targetFor } from "./repository.js";
import { startPrometheus } from "./server.js";

const VERIFIED = { outcome: "deployed", verified: true };
const BROKEN = ', labels: {a: "{{ nope }}"}';
const HAND = "rules/hand.yml";

const alert = (name, value, rest = "") =>
  `groups:\n- name: ${name}\n  rules:\n  - {alert: ${name}, expr: up == ${value}${rest}}\n`;
const loadedOn = async (server) => (await server.rules()).sort();
const OWN = { "rules/own.yml": alert("Own", 1) };

test("a file placed by hand that a commit takes over comes back on a restore and on a rollback", async () => {
  const server = await startPrometheus({ files: { ...LOADS_RULES, [HAND]: alert("Hand", 1) } });
  const repository = repositoryFor(server);
  const asAtFirst = [["Hand: up == 1", "Own: up == 1"], alert("Hand", 1)];
  await repository.deploy(OWN);

  const broken = await repository.deploy({ [HAND]: alert("Hand", 2, BROKEN) });
  expect(broken).toMatchObject({ outcome: "restored", verified: true });
  expect([await loadedOn(server), server.disk.read(HAND)]).toEqual(asAtFirst);

  expect(await repository.deploy({ [HAND]: alert("Hand", 2) })).toMatchObject(VERIFIED);
  expect(await loadedOn(server)).toContain("Hand: up == 2");
  expect(await repository.run("rollback")).toMatchObject(VERIFIED);
  expect([await loadedOn(server), server.disk.read(HAND)]).toEqual(asAtFirst);
});

const publishedBy = (script, { disk }) => ({ publish: { command: ["sh", "-c", script, disk.root] }, timeout: "5s" });

test("a restore that leaves a broken file on the disk is not called restored", async () => {
  const server = await startPrometheus({ files: LOADS_RULES });
  const repository = repositoryFor(server, publishedBy('cp -R "$PIPEGATE_DIR/." "$0"', server));
  await repository.deploy(OWN);

  const result = await repository.deploy({ "rules/new.yml": alert("New", 1, BROKEN) });
  // The command removes nothing, so the server can neither reload nor start again.
  expect(await server.tamper({})).toBe(500);
  expect(result).toMatchObject({ outcome: "failed", verified: false });
});

test("a publish command that removes rules placed by hand does not pass in silence", async () => {
  const server = await startPrometheus({ files: { ...LOADS_RULES, [HAND]: alert("Hand", 1) } });
  const mirror = publishedBy('rm -r "$0/rules" && cp -R "$PIPEGATE_DIR/." "$0"', server);
  const result = await repositoryFor(server, mirror).deploy(OWN);
  expect(await loadedOn(server)).toEqual(["Own: up == 1"]);
  expect(JSON.stringify(result)).toContain("hand.yml");
});

/** `folders` names each target's folder in the repository. All are published to the server's one. */
function configFor(server, folders) {
  const targets = Object.entries(folders).map(([name, root]) => [
    name,
    targetFor(server, {}, { root, files: [`${root}/**`] }),
  ]);
  return { "pipegate.yml": { version: 1, targets: Object.fromEntries(targets) } };
}

async function deploymentsOf(project, command, files) {
  if (files) project.commit(files);
  return (await project.report([command])).deployments;
}

test("a file that moves between two targets of one folder stays loaded, and a rollback moves it back", async () => {
  const server = await startPrometheus({ files: LOADS_RULES });
  const project = new Project(configFor(server, { a: "a", b: "b" }));
  const own = { "a/rules/a.yml": alert("A", 1), "b/rules/b.yml": alert("B", 1) };
  await deploymentsOf(project, "deploy", { ...own, "b/rules/moved.yml": alert("Moved", 1) });

  const move = { "b/rules/moved.yml": null, "a/rules/moved.yml": alert("Moved", 2) };
  const moved = await deploymentsOf(project, "deploy", move);
  expect(moved).toMatchObject([VERIFIED, VERIFIED]);
  expect(await loadedOn(server)).toEqual(["A: up == 1", "B: up == 1", "Moved: up == 2"]);

  const back = await deploymentsOf(project, "rollback");
  expect(back).toMatchObject([VERIFIED, VERIFIED]);
  expect(await loadedOn(server)).toEqual(["A: up == 1", "B: up == 1", "Moved: up == 1"]);
  expect([...moved, ...back].flatMap(({ notes }) => notes).join()).not.toContain("did not write");
});

test("a target that is renamed still unloads the file that it drops, and rolls back to its old name's content", async () => {
  const server = await startPrometheus({ files: LOADS_RULES });
  const project = new Project(configFor(server, { before: "a" }));
  await deploymentsOf(project, "deploy", { "a/rules/a.yml": alert("A", 1), "a/rules/b.yml": alert("B", 1) });

  const renamed = { ...configFor(server, { after: "a" }), "a/rules/b.yml": null };
  expect(await deploymentsOf(project, "deploy", renamed)).toMatchObject([VERIFIED]);
  expect([await loadedOn(server), fs.readdirSync(server.disk.path("rules"))]).toEqual([["A: up == 1"], ["a.yml"]]);

  expect(await deploymentsOf(project, "rollback")).toMatchObject([VERIFIED]);
  expect(await loadedOn(server)).toEqual(["A: up == 1", "B: up == 1"]);
});
