// Secrets that a text names: `password=x`, `--token x`, `HTTP_Passwd x`. A look around a name is bounded, and a look
// for the end of a value is made only once it is known to be secret, so the time is linear.
import { HINT, isSecret, type Secrecy, secrecyOf } from "./names.ts";
import { isReference, PLACEHOLDER, SCHEME } from "./references.ts";
import { looksGenerated } from "./values.ts";

type Span = [start: number, end: number];

/** A name in a text, and what stands before it on its line. */
interface Name {
  text: string;
  before: string;
  secrecy: Secrecy;
  isAmongLines: boolean;
}

const NAME = /identified by|[\w.-]+/gi;
const LONGEST_LOOK = 200;

/** `name="password" value=`, and the same in JSON and in XML's elements. */
const PAIR = /(?:\\?["']|<\/name>)?,?\s{0,40}(?:<value>|\\?["']?value\\?["']? ?[=:] ?)/iy;
/** `password=x` and `"token": x`. */
const SIGN = /(?:\\?["']\]?)?[ \t]{0,40}(?:=>|(?::{1,3}|[?.+])=|=(?![=~])|:(?=[ \t\\"']))[ \t]{0,40}/y;
/** `X-Api-Key:x`, but no host's port or image's tag. */
const TIGHT_COLON = /:(?![/:\s]|v?\d[\d.]{0,40}\b|latest\b)/y;
/** `setProperty("password", "x")`. */
const ARGUMENT = /", ?(?=")/y;
const ELEMENT_START = />\s{0,80}/y;
const SPACE = /[ \t]{1,40}(?![-=:\s])/y;

/** The first group that matches is the value. A quote that nothing closes runs to the end. */
const QUOTED = /("""|''')([\s\S]*?)(?:\1|$)|'([^']*(?:''[^']*)*)|"([^"\\]*(?:\\.[^"\\]*)*)|\\"(.*?)(?:\\"|$)/dy;
const value = (source: string): RegExp => new RegExp(`(?:${SCHEME})?(${source})`, "dy");
const WORD = value(/[^\s;&'"`]+?(?=[,)}]{0,8}(?:[\s;&'"`]|<\/|$)|,[\w.]{1,64}=)/.source);
const REFERENCE = value(`(?:${PLACEHOLDER})(?=[\\s;&'"\`,)}<\\\\]|$)|![A-Za-z_]{1,20} \\S{1,200}`);
const REST_OF_LINE = value(".*\\S");
const TO_NEXT_SETTING = value(/.+?(?=[;, &][ ]?[\w.-]{1,64}=|$)/.source);
const TO_SEMICOLON = value(/\{[^}\n]{0,256}\}|[^;\n"`]+/.source);
const TO_ELEMENT_END = value(/<!\[CDATA\[.{0,512}?\]\]>|[^<\n]+/.source);
const TO_BRACE = value(/[^}\n]+/.source);
const TO_QUOTE: Record<string, RegExp> = { '"': value('[^"\\n]+'), "'": value("[^'\\n]+"), "`": value("[^`\\n]+") };

/** Where the named secrets are, in order. */
export function* assignedSecrets(text: string): Generator<Span> {
  if (!HINT.test(text) && !/identified by|code=/i.test(text)) return;
  const isAmongLines = text.includes("\n");
  const secrecies = new Map<string, Secrecy | undefined>();
  let done = 0;
  for (const { 0: word, index } of text.matchAll(NAME)) {
    if (index < done) continue;
    if (!secrecies.has(word)) secrecies.set(word, /^identified by$/i.test(word) ? "certain" : secrecyOf(word));
    const secrecy = secrecyInQuery(word, text[index - 1]) ?? secrecies.get(word);
    if (!secrecy) continue;
    const near = text.slice(Math.max(0, index - LONGEST_LOOK), index);
    const name = { text: word, before: near.slice(near.lastIndexOf("\n") + 1), secrecy, isAmongLines };
    const [from, form] = leadAfter(name, text, index + word.length) ?? [];
    const span = from !== undefined && form && secretAt(text, from, form, secrecy);
    if (!span) continue;
    done = span[1];
    if (!isReference(text.slice(...span))) yield span;
  }
}

function secrecyInQuery(word: string, previous: string | undefined): Secrecy | undefined {
  if (previous !== "?" && previous !== "&") return undefined;
  return /^(sig|signature|key)$/i.test(word) ? "certain" : word === "code" ? "possible" : undefined;
}

/** Where the name's value starts, and how far it runs if it is not in quotes. */
function leadAfter(name: Name, text: string, end: number): [number, RegExp] | undefined {
  const past = (lead: RegExp): number => {
    lead.lastIndex = end;
    return lead.test(text) ? lead.lastIndex : 0;
  };
  const ahead = (from: number): string => text.slice(from, from + LONGEST_LOOK).split("\n", 1)[0] as string;
  const { before } = name;
  if (before.endsWith("<") && text[end] === ">") return [past(ELEMENT_START), TO_ELEMENT_END];
  if (before.endsWith("${") && text[end] === ":") {
    const isFallback = !spanAt(REFERENCE, text, end - name.text.length - 2) && text[end + 1] !== "?";
    return isFallback ? [end + (text[end + 1] === "-" ? 2 : 1), TO_BRACE] : undefined;
  }
  if (before.endsWith('("') && past(ARGUMENT)) return [past(ARGUMENT), WORD];
  const paired = past(PAIR);
  if (paired && /(name|key)\W{1,6}$/i.test(before)) return [paired, text[paired - 1] === ">" ? TO_ELEMENT_END : WORD];
  const signed = past(SIGN) || (/[/:@{]$/.test(before) ? 0 : past(TIGHT_COLON));
  if (signed) return [signed, formAfterSign(name, ahead(signed), /["']/.test(text[end] ?? ""))];
  const spaced = past(SPACE);
  const form = spaced ? formAfterSpace(name, ahead(spaced)) : undefined;
  return form && [spaced, form];
}

function formAfterSign({ text: name, before, isAmongLines }: Name, rest: string, isQuoted: boolean): RegExp {
  const quote = isQuoted ? undefined : TO_QUOTE[before.at(-1) ?? ""];
  if (/^(?:proxy-)?authorization$|^(?:set-)?cookie$/i.test(name) && !/[?&]$/.test(before))
    return quote ?? (isQuoted ? WORD : REST_OF_LINE);
  const startsLine = /^[ \t]*(- |export )?$/.test(before);
  // In a file of settings, a value is the rest of its line.
  if (startsLine && isAmongLines) return REST_OF_LINE;
  if (/=[^;]*; ?(\w+ )?$/.test(before) || /^[^;=]*; ?[\w ]+=/.test(rest)) return TO_SEMICOLON;
  if (quote) return quote;
  // Before a command, a variable's value is one word.
  const isAmongSettings = /=\S* $/.test(before) && /^[^=]* \w+=/.test(rest);
  return (startsLine || isAmongSettings) && !/ (--?\w|&&|\||\.?\/)/.test(rest) ? TO_NEXT_SETTING : WORD;
}

/** Prose has names and spaces too, so something else must show that this is a setting. */
function formAfterSpace({ text: name, before, secrecy, isAmongLines }: Name, rest: string): RegExp | undefined {
  const [first = "", second] = rest.trim().split(/[ \t]+/);
  if (name.startsWith("--") || first.startsWith("'") || /\blogin \S+ +$/.test(before)) return WORD;
  if (secrecy === "possible" || /[/:@{.]$/.test(before)) return undefined;
  const isIdentifier = /[a-z\d][_.-][a-z]|.(pass|pw|community)|masterauth/i.test(name) || /[a-z][A-Z]/.test(name);
  if (/^[ \t]*$/.test(before)) {
    if (isIdentifier && ((isAmongLines && secrecy === "certain") || second === undefined)) return REST_OF_LINE;
    const isAlone = second === undefined || first.startsWith('"');
    if (isAlone && (/\d/.test(first) || (isAmongLines && (before !== "" || /^[a-z]/.test(name))))) return REST_OF_LINE;
  }
  const followsDirective = /^[ \t]*(\w*header|env|setenv|set|fastcgi_param)[ \t]+(set[ \t]+)?\$?$/i.test(before);
  if (followsDirective && (isIdentifier || /^authorization$/i.test(name))) return REST_OF_LINE;
  return looksGenerated(first) ? WORD : undefined;
}

/** A reference comes back too, so that the names inside it are passed over. */
function secretAt(text: string, from: number, form: RegExp, secrecy: Secrecy): Span | undefined {
  const reference = spanAt(REFERENCE, text, from);
  if (reference && isReference(text.slice(...reference))) return reference;
  const glimpse = text.slice(from, from + LONGEST_LOOK);
  // The lines of a block follow, and the document's outline has those.
  if (/^[|>][-+]?\r?\n|^[[{]\s*(\n|["'][^"'\n]*["']\s*:)|^(\{\}|\[\]|true|false|null)(?![^\s,;}])/.test(glimpse))
    return undefined;
  const start = spanAt(QUOTED, glimpse, 0) ?? spanAt(secrecy === "possible" ? WORD : form, glimpse, 0);
  if (!start || start[0] === start[1] || !isSecret(secrecy, glimpse.slice(...start))) return undefined;
  return spanAt(QUOTED, text, from) ?? spanAt(secrecy === "possible" ? WORD : form, text, from);
}

function spanAt(form: RegExp, text: string, from: number): Span | undefined {
  form.lastIndex = from;
  return form.exec(text)?.indices?.findLast(Boolean);
}
