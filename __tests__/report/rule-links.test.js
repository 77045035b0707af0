import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { KIND_NAMES, loadKind } from "../../src/config/systems.ts";
import { RULES } from "../../src/model/rules.ts";
import { reviewMarkdown } from "../../src/report/markdown/review.ts";
import { ruleUrl } from "../../src/report/rule-pages.ts";
import { configOf, ROOT } from "../support/project.js";
import { Hosted } from "../support/runner.js";
import { elementsOf, linksOf, render, textsOf } from "./rendered.js";
import { findingOf, LINKS, planOf } from "./samples.js";

/** The text under the first heading that GitHub gives this anchor. */
function sectionAt(url) {
  const [page, anchor] = url.split("#");
  const text = fs.readFileSync(path.join(ROOT, page), "utf8").replace(/^```[\s\S]*?^```/gm, "");
  const slugOf = (section) => section.split("\n")[0].toLowerCase().replaceAll(" ", "-");
  return text.split(/^## /m).find((section) => slugOf(section) === anchor) ?? "";
}

test("each rule's link lands on the section that names it", async () => {
  const kinds = await Promise.all(KIND_NAMES.map(loadKind));
  const rules = [RULES, ...kinds.map((kind) => kind.rules)].flatMap(Object.keys);
  const isLost = (rule) => !sectionAt(ruleUrl(rule, (topic) => `docs/${topic}.md`)).includes(`\`${rule}\``);
  expect([...rules, "dvc/unheard-of"].filter(isLost)).toEqual(["dvc/unheard-of"]);
});

test("the meaning is the link's title, and without a manual it is in a fold", () => {
  const plan = planOf({ findings: [findingOf()], rules: { "schema/type": "The type is wrong." } });
  const [linked, plain] = [LINKS, {}].map((options) => render(reviewMarkdown(plan, options)));
  expect(elementsOf(linked, "a")[1].attrs.map(({ value }) => value)).toEqual([
    "https://git.example/docs/rules.md#shared-rules",
    "The type is wrong.",
  ]);
  expect(textsOf(linked, "details")).toEqual([]);
  expect(textsOf(plain, "details")).toEqual([expect.stringContaining("schema/type: The type is wrong.")]);
});

test.each([
  ["acme/gate", "release/v1", "/acme/gate/blob/release/v1/docs/rules.md#shared-rules"],
  ["", "", undefined],
  ["Pipegate/pipegate", "v1", undefined],
])("the Action %j at %j links to %s", async (repository, ref, link) => {
  const hosted = await Hosted.with({ ...configOf({ kind: "generic", files: ["conf/*"] }), "conf/a.yml": "a: 1" });
  const env = { GITHUB_ACTION_REPOSITORY: repository, GITHUB_ACTION_REF: ref };
  const event = hosted.pullRequest({ "conf/a.yml": "a: 1\na: 2" });
  const { checkout } = await hosted.run(event, { "sarif-file": "log.sarif" }, { env });
  const url = link && hosted.github.url + link;
  const [{ body }] = hosted.github.comments;
  expect(linksOf(render(body)).find((each) => each.includes("/docs/"))).toBe(url);
  expect(body).toContain("A key is repeated");
  expect(JSON.parse(checkout.read("log.sarif")).runs[0].tool.driver.rules[0].helpUri).toBe(url);
});
