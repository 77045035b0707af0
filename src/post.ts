import { stopMainProcess } from "./github/action/main-process.ts";

await stopMainProcess(process.env, console.log);
