import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { loadSystem } from "../src/config/systems.ts";
import { FALLBACK, SYSTEMS } from "../src/systems/index.ts";
import { findCycles } from "../src/util/cycles.ts";
import { ROOT } from "./support/project.js";

const read = (file) => fs.readFileSync(path.join(ROOT, file), "utf8");
const foldersIn = (folder) =>
  fs
    .readdirSync(path.join(ROOT, folder), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name)
    .sort();

const LAYERS = read("docs/architecture.md").match(/(?<=^\| `)[a-z]+(?=\/`)/gm);
const NAMES = Object.keys(SYSTEMS).sort();
const TABLE = "systems/index.ts";
/** A parser's or an interpreter's functions call each other, as its language's constructs nest. */
const INTERPRETER = "systems/pivot/review/python/";

const FILES = fs
  .readdirSync(path.join(ROOT, "src"), { recursive: true })
  .map((file) => file.replaceAll(path.sep, "/"))
  .filter((file) => file.endsWith(".ts"));

/** Each import, of types too, with both ends as paths from src/. A package keeps its name. */
const IMPORTS = FILES.flatMap((from) =>
  Array.from(read(`src/${from}`).matchAll(/(?:\bfrom |\bimport\(|^import )"([^"]+)"(?=[;)]| with )/gm), ([, name]) => ({
    from,
    to: name.startsWith(".") ? path.posix.join(from, "..", name) : name,
  })),
);

const layerOf = (file) => (file.includes("/") ? LAYERS.indexOf(file.split("/")[0]) : LAYERS.length);
const systemOf = (file) => /^systems\/([\w-]+)\//.exec(file)?.[1];
const offenders = (isWrong) => IMPORTS.filter(isWrong).map(({ from, to }) => `${from} -> ${to}`);

test("the manual lists every folder, and every import is seen", () => {
  expect(LAYERS.toSorted()).toEqual(foldersIn("src"));
  expect(FILES.filter((file) => file.includes("/") && !IMPORTS.some(({ to }) => to === file))).toEqual([
    "syntax/python/wasm.d.ts",
  ]);
});

test("each system has a line in the table, a folder, a folder of tests and a page", () => {
  expect(foldersIn("src/systems")).toEqual(NAMES);
  expect(foldersIn("__tests__/systems")).toEqual(NAMES);
  expect(fs.readdirSync(path.join(ROOT, "docs/systems")).sort()).toEqual(NAMES.map((name) => `${name}.md`));
});

test.each(NAMES)("the table names the runtimes of %s", async (name) => {
  expect(Object.keys((await loadSystem(name)).runtimes ?? {})).toEqual(SYSTEMS[name].runtimes ?? []);
});

test("imports point down", () => {
  expect(offenders(({ from, to }) => FILES.includes(to) && layerOf(to) > layerOf(from))).toEqual([]);
});

test("imports make no circle, but inside an interpreter", () => {
  const circles = findCycles(FILES, (file) => IMPORTS.filter(({ from }) => from === file).map(({ to }) => to));
  expect(circles.length).toBeGreaterThan(0);
  expect(circles.filter((circle) => !circle.every((file) => file.startsWith(INTERPRETER)))).toEqual([]);
});

test("only the table imports a system, and only the config reads the table", () => {
  expect(offenders(({ from, to }) => systemOf(to) && systemOf(to) !== systemOf(from) && from !== TABLE)).toEqual([]);
  expect(offenders(({ to }) => to === TABLE)).toEqual([`config/systems.ts -> ${TABLE}`]);
});

test.each(NAMES)("%s is named only in its folder and the table", (name) => {
  // The fallback's name is an ordinary word, so it counts only where it is quoted.
  const mention = name === FALLBACK ? new RegExp(`["'\`]${name}\\b`) : new RegExp(`(?<![a-z])${name}(?![a-z])`, "i");
  const words = (file) => read(`src/${file}`).replace(/(?<=[a-z])(?=[A-Z])/g, " ");
  const naming = FILES.filter((file) => systemOf(file) !== name && mention.test(words(file)));
  expect(naming).toEqual([TABLE]);
});

test("a system's review does not import its deploy", () => {
  const partOf = (file) => /^systems\/[\w-]+\/(\w+)\//.exec(file)?.[1];
  expect(offenders(({ from, to }) => partOf(from) === "review" && /(^|\/)deploy\//.test(to))).toEqual([]);
});

test("the pure folders do no I/O, and only github/ knows the toolkit", () => {
  const isPure = (file) => /^(util|secrets|model|plan|systems|report|scaffold)\//.test(file);
  expect(offenders(({ from, to }) => isPure(from) && /^node:(fs|child_process|https?|os)\b/.test(to))).toEqual([]);
  expect(offenders(({ from, to }) => to.startsWith("@actions/") && !from.startsWith("github/"))).toEqual([]);
});
