import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/project.js";

const read = (file) => fs.readFileSync(path.join(ROOT, file), "utf8");

test.each(["src/plan/result.ts", "src/deploy/result.ts"])("the reference names each field and value of %s", (file) => {
  const names = read(file).match(/(?<=^ {2})\w+(?=\??:)|(?<=[:|] ")[\w-]+(?=")|(?<=^ {2}")[\w-]+/gm);
  const spans = read("docs/reports.md").match(/`[^`\n]+`/g);
  const documented = new Set(spans.flatMap((span) => span.match(/[\w-]+/g) ?? []));
  expect(names.length).toBeGreaterThan(30);
  expect(names.filter((name) => !documented.has(name))).toEqual([]);
});
