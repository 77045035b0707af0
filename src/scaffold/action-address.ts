const REPOSITORY = "pipegate/pipegate";
const MAJOR = "v0";

export const ACTION = `${REPOSITORY}@${MAJOR}`;

export function manualPage(topic: string): string {
  return `https://github.com/${REPOSITORY}/blob/${MAJOR}/docs/${topic}.md`;
}

export function usesAction(workflow: string): boolean {
  return workflow.includes(`${REPOSITORY}@`);
}
