// Prints the SHA-256 of the domains file that Masala loaded last. The arguments are a command that prints Masala's log.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";

const [command, ...args] = process.argv.slice(2);
const reader = spawn(command, args, { stdio: ["ignore", "pipe", "inherit"] });
let hash = "none";
createInterface({ input: reader.stdout }).on("line", (line) => {
  hash = /Loaded domain configuration version "?([\da-f]{64})/.exec(line)?.[1] ?? hash;
});
[process.exitCode] = await once(reader, "close");
console.log(hash);
