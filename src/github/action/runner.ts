import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { type AnnotationProperties, error, info, notice, setOutput, setSecret, warning } from "@actions/core";
import { causesOf, type Found } from "../../report/causes.ts";
import { printable } from "../../report/text/style.ts";
import { plural } from "../../util/words.ts";

const ANNOTATE = { error, warning, notice };
type Level = keyof typeof ANNOTATE;

/** Of each level, in one step. */
const MOST_ANNOTATIONS = 10;
const MOST_OF_A_CAUSE = 3;
const LONGEST_ANNOTATION = 4000;
/** The runner discards a summary over 1 MiB whole. */
const MOST_SUMMARY_BYTES = 1_000_000;
const MOST_BYTES_PER_UNIT = 3;

/** Everything that the step tells the runner, within its limits. No text that passes here can start a command. */
export class Runner {
  readonly #room: Record<Level, number> = {
    error: MOST_ANNOTATIONS,
    warning: MOST_ANNOTATIONS,
    notice: MOST_ANNOTATIONS,
  };

  mask(secret: string): void {
    setSecret(secret);
  }

  log(text: string): void {
    info(printable(text.trimEnd()));
  }

  annotate(level: Level, message: string, place: AnnotationProperties = { title: "pipegate" }): void {
    if (this.#room[level]-- > 0) ANNOTATE[level](printable(message).slice(0, LONGEST_ANNOTATION), place);
    else this.log(message);
  }

  /**
   * Each cause gets a place before any gets a second, and those that the change brought come first. The last place says
   * how many findings have none.
   */
  annotateFindings(findings: readonly Found[]): void {
    const newFirst = findings.toSorted((a, b) => Number(a.new === false) - Number(b.new === false));
    for (const level of ["error", "warning"] as const) {
      const all = newFirst.filter(({ severity }) => severity === level);
      const wanted = causesOf(all)
        .flatMap(({ first, others }) =>
          [first, ...others].slice(0, MOST_OF_A_CAUSE).map((finding, turn) => ({ finding, turn })),
        )
        .sort((a, b) => a.turn - b.turn);
      const fitsWhole = wanted.length === all.length && all.length <= this.#room[level];
      const shown = fitsWhole ? wanted : wanted.slice(0, Math.max(0, this.#room[level] - 1));
      for (const { message, rule, file, line, column } of shown.map(({ finding }) => finding)) {
        this.annotate(level, message, { title: rule, file, startLine: line, startColumn: column });
      }
      const rest = all.length - shown.length;
      if (rest > 0) this.annotate(level, `The job summary has ${plural(rest, `more ${level}`)}.`);
    }
  }

  /** `render` takes a budget in UTF-16 units, and the limit is in bytes. */
  summarise(render: (budget: number) => string): void {
    const file = process.env.GITHUB_STEP_SUMMARY;
    if (!file) return;
    const fitting = (markdown: string): string | undefined =>
      Buffer.byteLength(markdown) <= MOST_SUMMARY_BYTES ? markdown : undefined;
    const summary =
      fitting(render(MOST_SUMMARY_BYTES)) ??
      fitting(render(Math.floor(MOST_SUMMARY_BYTES / MOST_BYTES_PER_UNIT))) ??
      "The report is too long for a job summary. It is in the step's log.";
    fs.appendFileSync(file, `${summary}\n`);
  }

  setOutputs(outputs: Record<string, unknown>): void {
    for (const [name, value] of Object.entries(outputs)) setOutput(name, value);
  }

  /** Returns the path of a file that lasts as long as the job, and that no other step shares. */
  saveTemporary(name: string, content: string): string {
    const file = path.join(fs.mkdtempSync(path.join(process.env.RUNNER_TEMP ?? os.tmpdir(), "pipegate-")), name);
    fs.writeFileSync(file, content);
    return file;
  }
}
