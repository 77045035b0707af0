// Users copied this recipe before there was a runtime, and it has to keep working.
import { createHash } from "node:crypto";
import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, onTestFinished, test } from "vitest";
import { pathWithDocker } from "../../support/docker.js";
import { eventually } from "../../support/loopback.js";
import { Project } from "../../support/project.js";
import { filesIn } from "../../support/service.js";

const DOMAINS = "masala_domains.yaml";
const FIRST = "domains: {IT: {}}\n";

/** As Masala does, it watches the file itself and so misses a rename, logs what it loads, and keeps that on a failure. */
function standInMasala() {
  const disk = new Project({ [DOMAINS]: FIRST, log: "", restarts: "" });
  const file = fs.openSync(disk.path(DOMAINS), "r");
  const masala = { running: undefined, restarts: () => disk.read("restarts") };
  function load() {
    const buffer = Buffer.alloc(fs.fstatSync(file).size);
    const text = buffer.toString("utf8", 0, fs.readSync(file, buffer, { position: 0 }));
    if (text === masala.running || text === "" || text.includes("unloadable")) return;
    masala.running = text;
    const hash = createHash("sha256").update(text).digest("hex");
    fs.appendFileSync(disk.path("log"), `masala-1  | Loaded domain configuration version ${hash} with 1 domains\n`);
  }
  load();
  const watcher = setInterval(load, 20);
  onTestFinished(() => {
    clearInterval(watcher);
    fs.closeSync(file);
  });
  const docker = `process.chdir(process.env.MASALA_CONFIG_PATH);
    if (args.includes("logs")) console.log(fs.readFileSync("log", "utf8"));
    else fs.appendFileSync("restarts", fs.readFileSync("masala_config.json"));`;
  return Object.assign(masala, { env: { MASALA_CONFIG_PATH: disk.root, PATH: pathWithDocker(docker) } });
}

const copiedRecipe = () => new Project(filesIn(fileURLToPath(new URL("recipe", import.meta.url))));

async function deploy(project, { env }, edits) {
  project.commit(edits);
  const { deployments, findings } = await project.report(["deploy"], { env });
  expect(findings).toEqual([]);
  return deployments.map(({ target, outcome, verified }) => `${target} ${outcome}${verified ? " and verified" : ""}`);
}

describe.skipIf(process.platform === "win32")("the Masala recipe", () => {
  test("writes in place, claims no proof, and restarts only for the JSON file", async () => {
    const masala = standInMasala();
    const project = copiedRecipe();
    expect(await deploy(project, masala)).toEqual(["domains deployed", "settings deployed"]);
    expect(masala.restarts()).toBe(project.read("config/masala_config.json"));

    const edited = project.read(`config/${DOMAINS}`).replace("Help desk", "Service desk");
    expect(await deploy(project, masala, { [`config/${DOMAINS}`]: edited })).toEqual([
      "domains deployed",
      "settings unchanged",
    ]);
    await eventually(() => masala.running === edited);
    expect(masala.restarts()).toBe(project.read("config/masala_config.json"));
  });

  test("with the probe, it proves a reload and undoes one that failed", async () => {
    const masala = standInMasala();
    const project = copiedRecipe();
    const withProbe = project.read("pipegate.yml").replace("# verify:", "verify:");
    expect(await deploy(project, masala, { "pipegate.yml": withProbe })).toContain("domains deployed and verified");

    const good = project.read(`config/${DOMAINS}`);
    const edits = {
      "pipegate.yml": withProbe.replace("30s", "6s"),
      [`config/${DOMAINS}`]: good.replace("Help desk", "unloadable"),
    };
    // Its log does not tell a load that failed from one that is slow, and may still land.
    expect(await deploy(project, masala, edits)).toContain("domains restored");
    expect(masala.running).toBe(good);
    expect(fs.readFileSync(`${masala.env.MASALA_CONFIG_PATH}/${DOMAINS}`, "utf8")).toBe(good);
  });
});
