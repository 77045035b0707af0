import type { Review } from "../../plan/result.ts";

export interface MarkdownOptions {
  /** The most UTF-16 units that the result may have. Default: no limit. */
  budget?: number;
  /** The address of a line, in the head or, for what was removed, in the base. */
  lineUrl?(file: string, line: number, side: "base" | "head"): string;
  /** Where the full report is, for when detail had to be left out. */
  fullReportUrl?: string;
}

export function reviewMarkdown(review: Review, options: MarkdownOptions = {}): string {
  return JSON.stringify(review).slice(0, options.budget);
}

/** For a run that could not do its job, so that an earlier pass does not stay on the pull request. */
export function failureMarkdown(message: string, options: MarkdownOptions = {}): string {
  return message.slice(0, options.budget);
}
