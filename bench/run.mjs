// Prints the tables of docs/performance.md. Name some cases to run only those: npm run bench -- plan diff
import os from "node:os";
import { removeScratch } from "./scratch.mjs";

const CASES = ["plan", "schema", "diff", "rules", "graph", "growth", "in-process", "deploy", "fleet", "requests"];

const named = process.argv.slice(2);
const unknown = named.find((name) => !CASES.includes(name));
if (unknown) throw new Error(`There is no case ${unknown}. There are ${CASES.join(", ")}.`);

const cores = os.cpus();
console.log(`${cores.length} cores of ${cores[0].model}, ${os.type()}, Node ${process.versions.node}\n`);
console.log("| Work | Time | Peak memory | Against | Its time | Its memory | Time ratio |");
console.log("| --- | --: | --: | --- | --: | --: | --: |");
try {
  for (const name of named.length > 0 ? named : CASES) {
    const { rows } = await import(`./cases/${name}.mjs`);
    for await (const row of rows()) console.log(lineOf(row));
  }
} finally {
  removeScratch();
}

function lineOf({ work, own, against = "", other }) {
  const ratio = other ? ((own.requests ?? own.time) / (other.requests ?? other.time)).toFixed(2) : against && "skipped";
  return `| ${[work, ...figuresOf(own), against, ...figuresOf(other), ratio].join(" | ")} |`;
}

function figuresOf({ time, megabytes, requests } = {}) {
  if (requests) return [`${requests} requests`, ""];
  return [time ? `${time.toFixed(time < 10 ? 2 : 0)} ms` : "", megabytes ? `${Math.round(megabytes)} MB` : ""];
}
