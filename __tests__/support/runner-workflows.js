import fs from "node:fs";
import path from "node:path";
import { ROOT } from "./project.js";

/** The whole workflows on a page of the manual, by the heading above each. */
export function workflowsOnPage(page) {
  const sections = fs.readFileSync(path.join(ROOT, "docs", page), "utf8").split(/^#+ (?!\.github)/m);
  return Object.fromEntries(
    sections.flatMap((section) => {
      const [, workflow] = /^```yaml\n(# \.github\/workflows\/.*?)^```/ms.exec(section) ?? [];
      return workflow ? [[section.split("\n", 1)[0], workflow]] : [];
    }),
  );
}
