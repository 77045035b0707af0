import { parseAllDocuments, type YAMLError } from "yaml";
import { uniqueBy } from "../util/collections.ts";
import type { FindingLog } from "./finding.ts";
import type { YamlFailure } from "./yaml-events.ts";

/** Past this length, a second parse costs more time and memory than its further errors are worth. */
const LONGEST_REPARSED = 150_000;
const MOST_ERRORS = 20;

const TABS = "YAML does not allow tabs as indentation. Use spaces";
const ADVICE: Record<string, string> = {
  TAB_AS_INDENT: TABS,
  BLOCK_AS_IMPLICIT_KEY: "A map cannot start here. Check the indentation, or quote a value that has a colon",
  MULTILINE_IMPLICIT_KEY: "Expected a key and a colon on this line. Check the indentation",
  BAD_SCALAR_START: "An unquoted value cannot start with this character. Quote it",
  BAD_DQ_ESCAPE: "This string has an invalid escape. Write a backslash as \\\\, or use single quotes",
};

/** The fast parser stops at the first error. `yaml` recovers and explains better, so it lists them all. */
export function reportYamlErrors(log: FindingLog, first: YamlFailure): void {
  const { source } = log;
  const options = { prettyErrors: false, uniqueKeys: false };
  const documents = source.text.length > LONGEST_REPARSED ? [] : parseAllDocuments(source.text, options);
  const errors = documents
    .flatMap((document) => document.errors)
    .slice(0, MOST_ERRORS * 10)
    .map((error) => ({ reason: adviceOn(error), at: error.pos[0] }));
  const explained = (errors.length > 0 ? errors : [first]).map((error) => blamingTab(error, source.text));
  // After a tab, the other errors are mostly its echoes.
  const tabs = explained.filter(({ reason }) => reason === TABS);
  const onePerLine = uniqueBy(tabs.length > 0 ? tabs : explained, ({ at }) => String(source.position(at).line));
  for (const { reason, at } of onePerLine.slice(0, MOST_ERRORS)) log.error("syntax/invalid", at, sentence(reason));
}

function adviceOn({ code, message }: YAMLError): string {
  // As in `version: >=2.0`.
  return ADVICE[message.startsWith("Block scalar header") ? "BAD_SCALAR_START" : code] ?? message;
}

/** A line that is indented with a tab upsets the parsers in many ways, on that line or the one before. */
function blamingTab(error: YamlFailure, text: string): YamlFailure {
  if (!/^(A map cannot|Expected a key|All mapping items|bad indentation)/.test(error.reason)) return error;
  const tab = /(?:.*\r?\n)?? *\t/y;
  tab.lastIndex = text.lastIndexOf("\n", error.at - 1) + 1;
  return tab.test(text) ? { reason: TABS, at: tab.lastIndex - 1 } : error;
}

/** Both parsers quote the offending text after a colon, or as a tag. It is left out, as it may be a secret. */
function sentence(reason: string): string {
  const [cause = reason] = reason.replace(/ "?!\S+/g, "").split(/(?<=\w): /);
  return `${cause.charAt(0).toUpperCase()}${cause.slice(1)}.`;
}
