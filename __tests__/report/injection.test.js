import fc from "fast-check";
import { expect, test } from "vitest";
import { historyMarkdown, rolloutMarkdown, statusMarkdown } from "../../src/report/markdown/deploy.ts";
import { codeSpan, codeTag, prose } from "../../src/report/markdown/inline.ts";
import { failureMarkdown, reviewMarkdown } from "../../src/report/markdown/review.ts";
import { historyText, rolloutText, statusText } from "../../src/report/text/deploy.ts";
import { reviewText } from "../../src/report/text/review.ts";
import { styleOf } from "../../src/report/text/style.ts";
import { visible } from "../../src/util/words.ts";
import { COMMAND, hostileText } from "./hostile.js";
import { activeTextOf, linksOf, outlineOf, render, textOf, textsOf } from "./rendered.js";
import { historySaying, LINKS, planSaying, rolloutSaying, statusSaying } from "./samples.js";

function forHostileText(numRuns, assertion) {
  fc.assert(fc.property(hostileText, assertion), { seed: 20_26, numRuns });
}

const REPORTS = {
  "a plan": (text) => reviewMarkdown(planSaying(text), LINKS),
  "a plan without links": (text) => reviewMarkdown(planSaying(text)),
  "a failure": (text) => failureMarkdown(text),
  "a deploy": (text) => rolloutMarkdown(rolloutSaying(text), LINKS),
  "a status": (text) => statusMarkdown(statusSaying(text)),
  "a history": (text) => historyMarkdown(historySaying(text)),
};

test.each(Object.entries(REPORTS))("users' text adds nothing to the markup of %s", (_, report) => {
  const outline = outlineOf(render(report("word")));
  forHostileText(80, (text) => {
    const markdown = report(text);
    const page = render(markdown);
    expect(outlineOf(page)).toBe(outline);
    expect(activeTextOf(page)).toEqual([]);
    expect(linksOf(page).filter((url) => !url.startsWith("https://git.example/"))).toEqual([]);
    expect(markdown).not.toContain("<!--");
    expect(markdown).not.toMatch(COMMAND);
  });
});

test("the parser sees each kind of injection in text that is not escaped", () => {
  const outline = outlineOf(render("word"));
  for (const text of ["*a*", "<b>a</b>", "[a](b)", "a@e.example", "a <!-- b -->", "# a"]) {
    expect(outlineOf(render(text))).not.toBe(outline);
  }
  expect(activeTextOf(render("\\@a &#35;1 :tada: `@b`"))).toEqual(["@a", "#1", ":tada:"]);
});

test("a name reads back as it was written", () => {
  forHostileText(300, (text) => {
    for (const markdown of [codeSpan(text), `<details><summary>${codeTag(text)}</summary></details>`]) {
      expect(textsOf(render(markdown), "code")).toEqual([visible(text).trim()]);
    }
  });
});

test.each([
  ["Set `a_b` to 3, or remove it (see the docs).", "Set `a_b` to 3, or remove it (see the docs)."],
  ["Ask @octocat, or see #12.", "Ask `@octocat`, or see `#12`."],
  ["It answered <html> (at https://e.example).", "It answered `<html>` (at `https://e.example`)."],
  ["A lone ` stays text.", "A lone `` ` `` stays text."],
  ["`a`*b*", "`a*b*`"],
  ["It succeeded at deadbeef.", "It succeeded at `deadbeef`."],
  ["1. is no list", "`1.` is no list"],
])("in a message, only what GitHub would act on becomes code: %s", (message, markdown) => {
  expect(prose(message)).toBe(markdown);
});

test("a link is never made to an address that is not a web page", () => {
  const page = render(reviewMarkdown(planSaying("word"), { lineUrl: () => "javascript:alert(1)" }));
  expect(linksOf(page)).toEqual([]);
  expect(textOf(page)).toContain("word:3");
});

test("users' text gives no command to a terminal or a CI runner", () => {
  forHostileText(300, (text) => {
    const style = styleOf(false);
    expect(reviewText(planSaying(text), style)).not.toMatch(COMMAND);
    expect(rolloutText(rolloutSaying(text), style)).not.toMatch(COMMAND);
    expect(statusText(statusSaying(text), style)).not.toMatch(COMMAND);
    expect(historyText(historySaying(text), style)).not.toMatch(COMMAND);
  });
});
