import type { Manual } from "../report/rule-pages.ts";

/** The manual of this copy of pipegate, if the report would link to it and the copy's origin is known. */
export async function manualFor(report: { findings: readonly unknown[] }, format: string): Promise<Manual | undefined> {
  if (report.findings.length === 0 || !["markdown", "sarif"].includes(format)) return undefined;
  const [{ installedFrom }, { actionAt, manualPage }] = await Promise.all([
    import("../snapshot/installation.ts"),
    import("../scaffold/action-address.ts"),
  ]);
  const origin = await installedFrom();
  const action = origin && actionAt(origin);
  return action ? (topic) => manualPage(action, topic) : undefined;
}
