import fc from "fast-check";
import { expect, test } from "vitest";
import { splitTemplate } from "../../../src/systems/dvc/review/template.ts";
import { checkFiles } from "../../support/review.js";
import { ACCEPTED, COMMANDS, NAMED } from "./cases.js";

const RUNS = { seed: 20_260_207, numRuns: 300 };
const piece = fc.constantFrom(
  "${",
  "}",
  "\\",
  "$",
  "{",
  "[",
  "]",
  ".",
  " ",
  "\n",
  "a",
  "0",
  "-1",
  "*",
  "@",
  ":",
  "é",
  "",
);
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), piece), { minLength: 1, maxLength: 4 });

function mutated(text, changes) {
  return changes.reduce((now, [place, cut, added]) => {
    const at = place % (now.length + 1);
    return now.slice(0, at) + added + now.slice(at + cut);
  }, text);
}

test("an expression's steps come back as they were written, with dots or brackets", () => {
  const name = fc.stringMatching(/^[\w-]{1,6}$/);
  fc.assert(
    fc.property(name, fc.array(fc.tuple(name, fc.boolean())), (root, rest) => {
      const text = `\${ ${root}${rest.map(([step, dotted]) => (dotted ? `.${step}` : `[${step}]`)).join("")} }`;
      expect(splitTemplate(`<${text}>`)).toEqual(["<", { text, steps: [root, ...rest.map(([step]) => step)] }, ">"]);
    }),
    RUNS,
  );
});

test("a mutated template loses no character, and is accepted or refused at its line", async () => {
  const values = "a: {b: [x, {c: 1}], d: true}";
  const verdicts = new Set();
  await fc.assert(
    fc.asyncProperty(edits, async (changes) => {
      const cmd = mutated("run ${a.b[0]} \\${HOME} ${ a.b.1 }${a.d}", changes);
      const parts = splitTemplate(cmd).map((part) => part.text ?? part);
      expect(parts.join("")).toBe(cmd);
      const { findings } = await checkFiles({ "dvc.yaml": { stages: { s: { cmd } } }, "params.yaml": values });
      for (const finding of findings) expect(finding).toMatchObject({ rule: "dvc/interpolation", line: 4 });
      verdicts.add(findings.length > 0);
    }),
    RUNS,
  );
  expect(verdicts.size).toBe(2);
});

test("a mutated project gives findings in its own files, never a crash", async () => {
  const projects = fc.constantFrom(...ACCEPTED, ...[...NAMED, ...COMMANDS].map(([files]) => files));
  await fc.assert(
    fc.asyncProperty(projects, fc.nat(), edits, async (files, choice, changes) => {
      const names = Object.keys(files).filter((name) => typeof files[name] === "string");
      const name = names[choice % names.length];
      const { findings } = await checkFiles({ ...files, [name]: mutated(files[name], changes) });
      for (const { file } of findings) expect(Object.keys(files)).toContain(file);
    }),
    RUNS,
  );
});
