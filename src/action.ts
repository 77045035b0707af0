import { main } from "./github/action/main.ts";

process.exitCode = await main();
