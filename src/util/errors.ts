/** pipegate cannot do its job (exit status 2). The message names the cause and the remedy. */
export class UsageError extends Error {}

/** git or GitHub gave no answer. That says nothing of what was asked, so it never counts as "there is none". */
export class Unavailable extends UsageError {}

/** A mistake in what pipegate was given, which asking again would not mend. */
export function isLasting(error: unknown): error is UsageError {
  return error instanceof UsageError && !(error instanceof Unavailable);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The `code` of a system error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return typeof error === "object" && error !== null && "code" in error ? String(error.code) : undefined;
}

/** What to tell the user of anything thrown. `PIPEGATE_DEBUG` adds the stack of an unexpected error. */
export function explainFailure(error: unknown): string {
  if (error instanceof UsageError || codeOf(error)?.match(/^E[A-Z]+$/)) return messageOf(error);
  if (process.env.PIPEGATE_DEBUG && error instanceof Error) return error.stack ?? error.message;
  return `Unexpected failure: ${messageOf(error)}. This is a bug in pipegate; set PIPEGATE_DEBUG=1 for details to report.`;
}
