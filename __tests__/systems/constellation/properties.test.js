import fc from "fast-check";
import { expect, test } from "vitest";
import { RULES } from "../../../src/model/rules.ts";
import { fingerprint } from "../../../src/syntax/equality.ts";
import { toPlain } from "../../../src/syntax/node.ts";
import { Source } from "../../../src/syntax/source.ts";
import { kind } from "../../../src/systems/constellation/review/index.ts";
import { VALID } from "./cases.js";
import { mutated, programs } from "./programs.js";

const holds = (...property) => fc.assert(fc.asyncProperty(...property), { seed: 20_260, numRuns: 300 });

function read(text) {
  const files = { text: async (file) => ({ source: new Source(file, text) }) };
  return kind.read("a.cst", { files, root: ".", settings: { aliases: "filename" } });
}

async function structureOf(text) {
  const { components, findings } = await read(text);
  expect(findings.filter(({ rule }) => rule.startsWith("syntax/"))).toEqual([]);
  return components[0].value;
}

/** Source again, from nothing but what the diff compares. */
function print({ inputs, steps, outputs }) {
  const variables = new Map(steps.map(({ name }, index) => [name, `step${index}`]));
  const source = (value) =>
    String(value)
      .replace(/<(\w[\w. ()]*)>/g, (whole, name) => variables.get(name) ?? whole)
      .replace(/\$(\d+)/g, "parameter$1")
      .replace(/\$(?=[a-z])/g, "");
  const step = ({ name, call, from, ...options }) => {
    const written = Object.entries(options).map(([option, value]) => `${option}: ${source(value)}`);
    return `${variables.get(name)} = ${source(call ?? from)}${written.length > 0 ? ` with ${written.join(", ")}` : ""}`;
  };
  return [
    ...inputs.map(({ name, type }) => `in ${name}: ${type}`),
    ...steps.map(step),
    ...outputs.map(({ name, from }) => `${name} = ${source(from)}\nout ${name}`),
  ].join("\n");
}

test("printing a pipeline's structure and parsing that gives the same structure", () =>
  holds(programs, async (text) => {
    const structure = toPlain(await structureOf(text));
    expect(toPlain(await structureOf(print(structure)))).toEqual(structure);
  }));

test("comments, layout and the names of variables leave no trace", () =>
  holds(programs, fc.constantFrom("\n", "\t\t", "\r\n", ' # a "comment" (\n'), async (text, blank) => {
    // The generated strings hold no commas, no `=` and no such names.
    const rewritten = text.replace(/ (,|=|->) /g, `${blank}$1${blank}`).replace(/\bv(\d)\b/g, "renamed-$1");
    expect(fingerprint(await structureOf(rewritten))).toBe(fingerprint(await structureOf(text)));
  }));

test("mutated text gives findings or a pipeline, and never a crash", () =>
  holds(mutated(fc.oneof(programs, fc.constantFrom(...VALID))), async (text) => {
    const { findings, readable, components } = await read(text);
    expect(components).toHaveLength(readable ? 1 : 0);
    expect(findings.some(({ rule }) => rule === "syntax/invalid")).toBe(!readable);
    for (const { rule, line, message } of findings) {
      expect({ ...RULES, ...kind.rules }).toHaveProperty([rule]);
      expect(line).toBeLessThanOrEqual(text.split("\n").length);
      expect(message).toMatch(/[.?]$/);
    }
  }));
