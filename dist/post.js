import { n as stopMainProcess } from "./chunks/main-process-DPZ-Nf9j.js";

// src/post.ts
await stopMainProcess(process.env, console.log);

export {  };