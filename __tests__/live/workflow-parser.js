// GitHub's own parser of workflows.
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "rolldown";
import { Project } from "../support/project.js";

/** Gives a function from a workflow's name and text to its problems. */
export async function loadWorkflowParser() {
  // It imports JSON in a way that only a bundler follows.
  const file = new Project().path("parser.mjs");
  const input = fileURLToPath(new URL("../../node_modules/@actions/workflow-parser/dist/index.js", import.meta.url));
  await build({ input, platform: "node", output: { file } });
  const { parseWorkflow, convertWorkflowTemplate, NoOperationTraceWriter } = await import(pathToFileURL(file).href);
  return async (name, content) => {
    const { context, value } = parseWorkflow({ name, content }, new NoOperationTraceWriter());
    if (value) await convertWorkflowTemplate(context, value);
    return context.errors.getErrors().map(({ message }) => message);
  };
}
