// Filled files are read back by other parsers than pipegate's own, where there is one.
import { getStaticTOMLValue, parseTOML } from "toml-eslint-parser";
import { describe, expect, test } from "vitest";
import YAML from "yaml";
import { targetOf } from "../../src/config/detect.ts";
import { fill } from "../../src/deploy/fill.ts";
import { Variables } from "../../src/deploy/io/variables.ts";
import { releaseOf } from "../../src/deploy/release.ts";
import { snapshotOf } from "../support/review.js";

async function filled(name, text, value) {
  const source = { commit: "c", files: ["*"], root: ".", variables: ["V", "W"] };
  const target = await targetOf({ name: "app", kind: "generic", files: source.files, root: "." });
  const release = await releaseOf(target, source, await snapshotOf({ [name]: text }));
  return (await fill(release, new Variables({ V: value, W: "other" }))).files.get(name).toString();
}

const AWKWARD = [
  "true",
  "007",
  "it's \"quoted\" \\ '''",
  "a: b # c, [d] }",
  "one\nadmin: true\r\n---\n",
  "  padded\t",
  "$& $1 $$ ${W}",
  "é😀\u0085\u2028\u007f\u001b",
];
const READERS = {
  yml: (text) => YAML.parse(text, { version: "1.1" }),
  json: JSON.parse,
  toml: (text) => getStaticTOMLValue(parseTOML(text, { tomlVersion: "1.0" })),
};

test.each([
  ["yml", "a: ${V}\nb: x${V}y # ${V}\nc: '${V}'\nd: \"\\t${V}\"\n"],
  ["yml", "a: ${V}\r\nb: |\r\n  x\r\n  ${V}\r\nc: 1\r\n"],
  ["yml", "a: |\n  first\n    ${V}\n\n# kept\nb: >- # why\n  folded\n  ${V}\nc: |+\n  ${V}\n\n\nd: 1"],
  ["yml", "a:\n  - |2\n      ${V}\n  - k: |-\n      ${V}"],
  ["yml", 'a: "x | y"\n# a > b\nb: !!str |  # c | d\n  ${V}\n'],
  ["yml", "a: &shared ${V}\nb: *shared\nc: [ '${V}', {d: \"${V}\"} ]\ne: !!str ${V}\n"],
  ["yml", "a: plain\n  and ${V}\n  more\nb: 😀\n${V}: key\n"],
  ["yml", "\ufeffa: ${V}\nb: ${W}${V}\n"],
  ["json", '{"a": "${V}", "b": ["\\u00e9${V}\\n"], "${V}": 1.50}'],
  [
    "toml",
    'a = "${V}"\nb = \'\\${V}\'\nc = """\nx\n${V}"""\nd = \'\'\'${V}\n\'\'\'\n[t."${V}"]\ne = { f = ["${V}"] }\n',
  ],
])("a value stays one piece of text in the %s %j", async (format, template) => {
  for (const value of AWKWARD) {
    const put = (text) => text.replace(/\$\{([VW])\}/g, (_, name) => (name === "V" ? value : "other"));
    const expected = JSON.stringify(READERS[format](template)).replace(/"(?:[^"\\]|\\.)*"/g, (quoted) =>
      JSON.stringify(put(JSON.parse(quoted))),
    );
    expect(READERS[format](await filled(`a.${format}`, template, value))).toEqual(JSON.parse(expected));
  }
});

test("all else stays as it was written", async () => {
  const rest = "# ${V}\nb:   1.50\nc: $${V} ${v} ${VV} ${file:V} $V\n---\n";
  expect(await filled("a.yml", `${rest}a: \${V} # why\n`, "x")).toBe(`${rest}a: "x" # why\n`);
});

describe("in a file of no known format", () => {
  test.each([
    ["password ${V};\n", "s3cr$&t", "password s3cr$&t;\n"],
    ['password "${V}";\n', "it's", 'password "it\'s";\n'],
    ["${V}", "-----BEGIN-----\n'a'\n", "-----BEGIN-----\n'a'\n"],
  ])("%j takes %j", async (template, value, expected) => {
    expect(await filled("a.conf", template, value)).toBe(expected);
  });

  test.each([
    ["password ${V};\n", "x;\nadmin on"],
    ['password "${V}";\n', 'x"; admin "on'],
    ["password '${V}';\n", "x\\"],
  ])("%j refuses %j, and does not repeat it", async (template, value) => {
    const refusal = await filled("a.conf", template, value).catch(({ message }) => message);
    expect([refusal.includes("The value of `V` has"), refusal.includes(value)]).toEqual([true, false]);
  });
});
