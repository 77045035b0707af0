import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cacheFolder } from "../../src/discovery/cache-folder.ts";
import { Project } from "../support/project.js";
import { graphOf } from "../support/review.js";
import { namesOf, pipeline, pointer } from "./graphs.js";

const INDEX = ".pipegate/cache/outputs";
const FAR = Array.from({ length: 10 }, (_, n) => [`code/p${n}/dvc.yaml`, pipeline(`s${n}`, [], [`../../data/${n}`])]);
const FILES = {
  ...Object.fromEntries(FAR),
  "raw.dvc": pointer("raw"),
  "near/dvc.yaml": pipeline("near", ["../raw"], ["out/a"]),
  "fit/dvc.yaml": pipeline("fit", ["fit.py", "../data/3/a.csv"], ["model"]),
  "fit/fit.py": "",
};
const ALL = 13;

const listing = (folder) => fs.readdirSync(folder, { recursive: true }).map((name) => name.replaceAll("\\", "/"));

/** Looks paths up with one cache on disk, and gives the stages found and the number of files parsed. */
function lookups() {
  const cache = cacheFolder(new Project().root);
  return async (upstream, edits) => {
    const report = await graphOf({ ...FILES, ...edits }, { upstream, cache });
    return [namesOf(report), report.stats.filesParsed];
  };
}

async function indexed(edits) {
  const lookUp = lookups();
  await lookUp(undefined, edits);
  return lookUp;
}

describe("the tiers", () => {
  test("the files above a dep settle it with no index", async () => {
    expect(await lookups()("near/out/a")).toEqual([["near", "raw"], 2]);
  });

  test("a far producer takes a scan, and then only its own file", async () => {
    const lookUp = lookups();
    expect(await lookUp("data/7")).toEqual([["s7"], ALL]);
    expect(await lookUp("data/7")).toEqual([["s7"], 1]);
    expect(await lookUp("data/2/deep/a.csv")).toEqual([["s2"], 1]);
  });

  test("a dep that nothing produces, such as a script, takes no scan", async () => {
    expect(await (await indexed())("fit/model")).toEqual([["s3", "fit"], 2]);
  });

  test("a folder of several outputs takes a scan", async () => {
    expect(await (await indexed())("data")).toEqual([FAR.map((_, n) => `s${n}`), ALL]);
  });

  test("an edit elsewhere costs that file alone", async () => {
    expect(await (await indexed())("data/7", { "code/p1/dvc.yaml": pipeline("new") })).toEqual([["s7"], 2]);
  });

  test("a stale hint leads to a scan, which mends it", async () => {
    const lookUp = await indexed();
    const moved = { "code/p7/dvc.yaml": pipeline("s7"), "code/p1/dvc.yaml": pipeline("moved", [], ["../../data/7"]) };
    expect(await lookUp("data/7", moved)).toEqual([["moved"], ALL]);
    expect(await lookUp("data/7", moved)).toEqual([["moved"], 1]);
  });

  test("a second producer is seen, though only a parameter made it one", async () => {
    const rival = (n) => ({ "z/dvc.yaml": pipeline("rival", [], ["../data/${n}"]), "z/params.yaml": { n } });
    expect(await (await indexed(rival(99)))("data/7", rival(7))).toEqual([["s7", "rival"], 3]);
  });

  test("a project with an error is not indexed", async () => {
    const clash = { "z/dvc.yaml": pipeline("rival", [], ["../data/7"]) };
    expect(await (await indexed(clash))("data/7", clash)).toEqual([["s7", "rival"], ALL + 1]);
  });

  test("the index holds across a commit, sees an untracked file, and is hidden from git", async () => {
    const project = new Project(FILES);
    project.commit({ "code/p0/dvc.yaml": null }, "Start");
    await project.write(FILES).run(["graph"]);
    expect(project.git("status", "--short")).toBe("?? code/p0/");
    project.commit();
    const report = await project
      .write({ "z/dvc.yaml": pipeline("rival", [], ["../data/7"]) })
      .report(["graph", "--upstream", "data/7"]);
    expect([report.status, namesOf(report), report.stats.filesParsed]).toEqual([1, ["s7", "rival"], 2]);
  });
});

describe("the cache's folder", () => {
  test("has a plain file for each output, wherever its path leads", async () => {
    const outer = new Project();
    const paths = [
      "../../../../up",
      outer.path("absolute"),
      "s3://bucket/key",
      "a\\..\\..\\b",
      "manifest",
      "x".repeat(300),
      "A",
      "a",
    ];
    const files = {
      "dvc.yaml": pipeline(
        "s",
        [],
        paths.map((out) => ({ [out]: { cache: false } })),
      ),
    };
    await graphOf(files, { cache: cacheFolder(outer.path("home")) });
    const [entries, others] = [true, false].map((wanted) =>
      listing(outer.root).filter((name) => /\/outputs\/[\da-f]{32}$/.test(name) === wanted),
    );
    expect(entries).toHaveLength(paths.length);
    expect(others.sort()).toEqual([
      "home",
      "home/.pipegate",
      "home/.pipegate/.gitignore",
      "home/.pipegate/cache",
      `home/${INDEX}`,
      `home/${INDEX}/manifest`,
    ]);
  });

  test.each([".pipegate", ".pipegate/cache", INDEX, `${INDEX}/manifest`])("follows no link at %s", async (link) => {
    const [project, elsewhere] = [new Project(), new Project({ kept: "as it was" })];
    fs.mkdirSync(path.dirname(project.path(link)), { recursive: true });
    fs.symlinkSync(link.endsWith("manifest") ? elsewhere.path("kept") : elsewhere.root, project.path(link));
    expect(namesOf(await graphOf(FILES, { upstream: "data/7", cache: cacheFolder(project.root) }))).toEqual(["s7"]);
    expect([listing(elsewhere.root), elsewhere.read("kept")]).toEqual([["kept"], "as it was"]);
  });

  test("keeps no entry for an output that is gone", async () => {
    const project = new Project();
    for (const files of [FILES, { "raw.dvc": pointer("raw") }])
      await graphOf(files, { cache: cacheFolder(project.root) });
    expect(listing(project.path(INDEX))).toHaveLength(2);
  });
});

test("a stale, deleted, corrupt or locked cache changes no result", async () => {
  const FOLDERS = ["a", "b", "c", "d"];
  const PATHS = ["a/o", "b/o", "x", "x/1", "x/2", "y/1", "y/1/z", "y/2", "p", "q", "r", "s"];
  const anyPath = fc.constantFrom(...PATHS);
  const stageIn = (folder, deps, out) => ({
    [`${folder}/dvc.yaml`]: pipeline(
      "s",
      deps.map((dep) => `../${dep}`),
      ["../${out}"],
    ),
    [`${folder}/params.yaml`]: { out },
  });
  const start = {
    ...stageIn("a", ["src"], "x/1"),
    ...stageIn("b", ["x"], "p"),
    ...stageIn("c", ["p", "q"], "y/1"),
    "z/dvc.yaml": "",
  };
  const folder = fc.constantFrom(...FOLDERS);
  const edit = fc.oneof(
    fc.constant({}),
    fc.tuple(folder, fc.array(anyPath, { maxLength: 2 }), anyPath).map((parts) => stageIn(...parts)),
    fc.tuple(folder, anyPath).map(([name, out]) => ({ [`${name}/params.yaml`]: { out } })),
    fc.tuple(folder, fc.constantFrom(null, "stages: [")).map(([name, text]) => ({ [`${name}/dvc.yaml`]: text })),
    fc.constantFrom({ "q.dvc": pointer("q") }, { ".dvcignore": "b" }, { ".dvcignore": null }),
  );

  const replace = (file, make) => {
    fs.rmSync(file, { recursive: true });
    make?.(file);
  };
  const harms = {
    none: () => {},
    delete: (file) => replace(file),
    garble: (file) => replace(file, () => fs.writeFileSync(file, Buffer.from([0xff, 0, 10, 123]))),
    mislead: (file, n) => replace(file, () => fs.writeFileSync(file, `${FOLDERS[n % FOLDERS.length]}/dvc.yaml`)),
    truncate: (file, n) => fs.statSync(file).isFile() && fs.truncateSync(file, n % 200),
    block: (file) => replace(file, fs.mkdirSync),
    // Permissions do not bind root, whom `garble` and `block` stop instead.
    lock: (file, n) => fs.chmodSync(file, n % 2 === 0 ? 0 : 0o500),
  };
  const step = fc.record({ edit, harm: fc.constantFrom(...Object.keys(harms)), n: fc.nat(), upstream: anyPath });

  let spared = 0;
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 3, maxLength: 6 }), async (steps) => {
      const project = new Project();
      const cache = cacheFolder(project.root);
      let files = start;
      await graphOf(files, { cache });
      for (const { edit, harm, n, upstream } of steps) {
        files = { ...files, ...edit };
        const stored = listing(project.root).sort();
        const victim = stored.length > 0 ? project.path(stored[n % stored.length]) : undefined;
        if (victim) harms[harm](victim, n);
        const { stats, ...result } = await graphOf(files, { upstream, cache });
        if (victim && harm === "lock" && fs.existsSync(victim)) fs.chmodSync(victim, 0o700);
        const { stats: uncached, ...expected } = await graphOf(files, { upstream });
        expect(result).toEqual(expected);
        if (stats.filesParsed < uncached.filesParsed) spared++;
      }
    }),
    { seed: 20_260_207, numRuns: 80 },
  );
  expect(spared).toBeGreaterThan(10);
});
