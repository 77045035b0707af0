import { main } from "./github/action/main.ts";
import { recordMainProcess } from "./github/action/main-process.ts";

recordMainProcess(process.env);
process.exitCode = await main();
