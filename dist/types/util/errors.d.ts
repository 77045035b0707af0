/** pipegate cannot do its job (exit status 2). The message names the cause and the remedy. */
export declare class UsageError extends Error {
}
/** git or GitHub gave no answer. That says nothing of what was asked, so it never counts as "there is none". */
export declare class Unavailable extends UsageError {
}
/** A mistake in what pipegate was given, which asking again would not mend. */
export declare function isLasting(error: unknown): error is UsageError;
export declare function messageOf(error: unknown): string;
/** The `code` of a system error, such as `ENOENT`. */
export declare function codeOf(error: unknown): string | undefined;
/** What to tell the user of anything thrown. `PIPEGATE_DEBUG` adds the stack of an unexpected error. */
export declare function explainFailure(error: unknown): string;
