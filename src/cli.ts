#!/usr/bin/env node
import { main } from "./cli/main.ts";

// A reader that stops early, as `head` does, is no failure.
process.stdout.on("error", () => {});
process.exitCode = await main(process.argv.slice(2));
