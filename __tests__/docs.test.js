// The manual names all of the public interface, its examples are valid, and its links lead somewhere.
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { COMMANDS } from "../src/cli/commands.ts";
import { FLAGS } from "../src/cli/flags.ts";
import { deployFields } from "../src/config/deploy.ts";
import { configFields, targetFields } from "../src/config/fields.ts";
import { readConfig } from "../src/config/load.ts";
import { KIND_NAMES, loadRuntime, loadSystem } from "../src/config/systems.ts";
import { OUTCOMES } from "../src/deploy/result.ts";
import { RULES } from "../src/model/rules.ts";
import { ROOT } from "./support/project.js";
import { snapshotOf } from "./support/review.js";

const read = (file) => fs.readFileSync(path.join(ROOT, file), "utf8");
const below = fs.readdirSync(path.join(ROOT, "docs"), { recursive: true }).filter((name) => name.endsWith(".md"));
const PAGES = ["README.md", ...below.map((name) => `docs/${name.replaceAll(path.sep, "/")}`)];
const proseOf = (page) => read(page).replace(/^```[\s\S]*?^```/gm, "");

/** The names that stand in no code span of the pages, whole or as a step of a dotted path. */
function missing(names, ...pages) {
  const spans = pages.flatMap((page) => proseOf(page).match(/`[^`\n]+`/g));
  const documented = new Set(spans.flatMap((span) => span.match(/[$\w/-]+/g) ?? []));
  return names.filter((name) => !documented.has(name));
}

function keysOf(fields = {}) {
  return Object.entries(fields).flatMap(([key, shape]) => [key, ...keysOf(shape.fields)]);
}

describe("the manual names", () => {
  test("each command and flag", () => {
    const flags = Object.keys(FLAGS).map((flag) => `--${flag}`);
    expect(missing([...Object.keys(COMMANDS), ...flags, "--unheard-of"], "docs/cli.md")).toEqual(["--unheard-of"]);
  });

  test("each input and output", () => {
    const { inputs, outputs } = parse(read("action.yml"));
    expect(missing(Object.keys({ ...inputs, ...outputs }), "docs/action.md")).toEqual([]);
  });

  test("each shared key, rule and outcome", () => {
    expect(missing(keysOf({ ...configFields, ...targetFields }), "docs/configuration.md", "docs/contracts.md")).toEqual(
      [],
    );
    expect(missing([...keysOf(deployFields), ...OUTCOMES], "docs/deploy.md")).toEqual([]);
    expect(missing(Object.keys(RULES), "docs/rules.md")).toEqual([]);
  });

  test.each(KIND_NAMES)("each rule and key of the system %s", async (name) => {
    const { kind, runtimes = {} } = await loadSystem(name);
    const deployKeys = await Promise.all(
      Object.keys(runtimes).map(async (one) => keysOf((await loadRuntime(one)).settings)),
    );
    const names = [...Object.keys(kind.rules), ...keysOf(kind.settings), ...deployKeys.flat()];
    expect(missing(names, `docs/systems/${name}.md`)).toEqual([]);
  });
});

const blocks = PAGES.flatMap((page) =>
  Array.from(read(page).matchAll(/^```yaml\n([\s\S]*?)^```/gm), ([, text]) => [page, text]),
);

test.each(blocks.filter(([, text]) => /^# pipegate\.yml|^targets:/m.test(text)))(
  "a config in %s is valid",
  async (_, text) => {
    const files = await snapshotOf({ "pipegate.yml": text });
    await expect(readConfig(await files.parse("pipegate.yml"), ".")).resolves.toHaveProperty("policy");
  },
);

test.each(PAGES)("each link of %s leads to a file, and to a heading in it", (page) => {
  const links = proseOf(page).match(/(?<=\]\(|src=")(?!https?:)[^)"]+/g) ?? [];
  const isBroken = (link) => {
    const [name, anchor] = link.split("#");
    const file = name ? path.join(page, "..", name) : page;
    if (!fs.existsSync(path.join(ROOT, file))) return true;
    const headings = anchor ? proseOf(file).match(/(?<=^#+ ).*/gm) : [];
    const slug = (heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-");
    return anchor !== undefined && !headings.some((heading) => slug(heading) === anchor);
  };
  expect(links.filter(isBroken)).toEqual([]);
});

test("the README leads to every page", () => {
  expect(PAGES.slice(1).filter((page) => !read("README.md").includes(`](${page})`))).toEqual([]);
});
