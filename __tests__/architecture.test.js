import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { RUNTIMES } from "../src/deploy/runtimes/index.ts";
import { KINDS } from "../src/systems/index.ts";
import { ROOT } from "./support/project.js";

const read = (file) => fs.readFileSync(path.join(ROOT, file), "utf8");
const foldersIn = (folder) =>
  fs
    .readdirSync(path.join(ROOT, folder), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name)
    .sort();

const LAYERS = read("docs/architecture.md").match(/(?<=^\| `)[a-z]+(?=`)/gm);

/** Each import inside a folder of src/, with both ends as paths from there. A package keeps its name. */
const IMPORTS = fs
  .readdirSync(path.join(ROOT, "src"), { recursive: true })
  .map((file) => file.replaceAll(path.sep, "/"))
  .filter((file) => /\/.*\.ts$/.test(file))
  .flatMap((from) =>
    Array.from(
      read(`src/${from}`).matchAll(/^(?:import|export)( type)? [^;]*? from "(.+)"|import\("(.+?)"\)/gm),
      (match) => {
        const name = match[2] ?? match[3];
        return { from, to: name.startsWith(".") ? path.posix.join(from, "..", name) : name, isType: Boolean(match[1]) };
      },
    ),
  );

const layerOf = (file) => LAYERS.indexOf(file.split("/")[0]);
const offenders = (isWrong) => IMPORTS.filter(isWrong).map(({ from, to }) => `${from} -> ${to}`);

test("the tables match the folders", () => {
  expect(LAYERS.toSorted()).toEqual(foldersIn("src"));
  expect(Object.keys(KINDS).sort()).toEqual(foldersIn("src/kinds"));
  expect(Object.keys(RUNTIMES).sort()).toEqual(foldersIn("src/deploy/runtimes"));
  expect(IMPORTS.length).toBeGreaterThan(500);
});

test("imports point one way", () => {
  const isException = ({ to, isType }) => isType && to === "config/config.ts";
  expect(offenders((one) => layerOf(one.to) > layerOf(one.from) && !isException(one))).toEqual([]);
});

test("only the table and its own runtime know a kind by name; other kinds may fall back on the generic one", () => {
  const kindOf = (file) => /^(?:kinds|deploy\/runtimes)\/(\w+)\//.exec(file)?.[1];
  expect(
    offenders(
      ({ from, to }) =>
        kindOf(to) &&
        kindOf(to) !== kindOf(from) &&
        !(kindOf(to) === "generic" && kindOf(from)) &&
        !/^(kinds|deploy\/runtimes)\/index\.ts$/.test(from),
    ),
  ).toEqual([]);
});

test("the pure folders do no I/O, and only github/ knows the toolkit", () => {
  const isPure = (file) => /^(util|secrets|kinds|plan|report|scaffold)\//.test(file);
  expect(offenders(({ from, to }) => isPure(from) && /^node:(fs|child_process|https?|os)\b/.test(to))).toEqual([]);
  expect(offenders(({ from, to }) => to.startsWith("@actions/") && !from.startsWith("github/"))).toEqual([]);
});
