import fc from "fast-check";
import { expect, test } from "vitest";
import { readTemplate } from "../../../src/systems/prometheus/review/template/index.ts";
import { FAILING, INVALID, VALID } from "./template-cases.js";

const problem = (severity, text, place, part) => ({
  at: text.indexOf(place),
  severity,
  rule: "prometheus/template",
  message: expect.stringContaining(part),
});
const NEWER = [
  "{{ now | toDuration }}{{ urlQueryEscape $labels.a }}",
  "{{ with $labels.a }}{{ else with $labels.b }}{{ end }}",
];

test.each([...VALID, ...NEWER])("no problem in %j", (text) => {
  expect(readTemplate(text).problems).toEqual([]);
});

test.each(INVALID)("one error in %j", (text, place, part) => {
  expect(readTemplate(text)).toEqual({ problems: [problem("error", text, place, part)], labels: [] });
});

test.each(FAILING)("%j fails when the alert fires", (text, place, part) => {
  expect(readTemplate(text).problems).toEqual([problem("warning", text, place, part)]);
});

test("what is too deep to follow is said to be unchecked", () => {
  for (const text of ["{{ if 1 }}".repeat(9000), `{{ ${"(".repeat(9000)} }}`]) {
    expect(readTemplate(text).problems).toMatchObject([
      { severity: "warning", message: expect.stringContaining("not checked") },
    ]);
  }
});

test("a printed label has its place", () => {
  expect(readTemplate("In {{ $labels.oven }}").labels).toEqual([{ name: "oven", at: 6 }]);
});

test.each([
  [
    '{{ .Labels.a }}{{ $.Labels.b | toUpper }}{{ index $labels "c.d" }}{{ printf "%s" (title $labels.e) }}',
    "a b c.d e",
  ],
  ["{{ if $labels.a }}{{ $labels.a }}{{ else }}{{ $labels.b }}{{ end }}{{ $labels.c }}", "c"],
  ['{{ with $labels.a }}{{ . }}{{ end }}{{ or $labels.b "none" }}{{ $labels.c | eq "x" }}', ""],
  ['{{ range query "up" }}{{ .Labels.a }}{{ $labels.b }}{{ end }}', "b"],
  ["{{ $externalLabels.a }}{{ $b := $labels.b }}{{ $labels := $externalLabels }}{{ $labels.c }}", ""],
])("%j prints the labels %j", (text, names) => {
  expect(
    readTemplate(text)
      .labels.map(({ name }) => name)
      .join(" "),
  ).toBe(names);
});

const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 20_26, numRuns: 400 });
const one = fc.constantFrom;

const action = (inside) =>
  fc.tuple(one("{{", "{{ ", "{{- "), inside, one("}}", "\n}}", " -}}")).map((parts) => parts.join(""));
const value = one("$value", "$labels.a", "$.Value | humanize", 'printf "}}%s" (len $labels)', "1.5", "'a'");
const opening = action(fc.tuple(one("if", "with", "with $a :="), value).map((parts) => parts.join(" ")));
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));
const { template } = fc.letrec((tie) => ({
  template: fc.oneof(
    { maxDepth: 4 },
    one("", "text }} ", "{{/* {{ */}}"),
    action(value),
    joined(tie("template"), tie("template")),
    joined(opening, tie("template"), action(one("end"))),
    joined(action(one("range $labels")), tie("template"), action(one("else")), tie("template"), action(one("end"))),
  ),
}));

test("what the grammar makes is valid, and no longer with an action left open or an end too many", () => {
  holds(template, opening, (text, open) => {
    expect(readTemplate(text).problems).toEqual([]);
    expect(readTemplate(open + text).problems).toMatchObject([{ message: expect.stringContaining("never ended") }]);
    expect(readTemplate(`${text}{{end}}`).problems).toMatchObject([{ severity: "error", at: text.length + 2 }]);
  });
});

test("any text is read, with offsets inside it", () => {
  const known = one(...VALID, ...[...INVALID, ...FAILING].map(([text]) => text));
  holds(
    known,
    known,
    fc.nat(50),
    fc.nat(50),
    fc.string({ unit: "binary", maxLength: 1 }),
    (a, b, end, start, between) => {
      const text = a.slice(0, end) + between + b.slice(start);
      const { problems, labels } = readTemplate(text);
      expect([...problems, ...labels].filter(({ at }) => !(at >= 0 && at <= text.length))).toEqual([]);
    },
  );
});
