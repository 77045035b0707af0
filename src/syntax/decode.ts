import { isUtf8 } from "node:buffer";
import { type Finding, findingAt } from "./finding.ts";
import { type Encoding, Source } from "./source.ts";

/** A file as text. When `problem` is set the file could not be read, and the text is not to be trusted. */
export interface Decoded {
  source: Source;
  problem?: Finding;
}

export function unreadable(file: string, rule: string, message: string): Decoded {
  const source = new Source(file, "");
  return { source, problem: findingAt({ source, at: 0 }, "error", rule, message) };
}

/** Reads UTF-8 and UTF-16. A legacy code page is refused, because nothing in the file says which one it is. */
export function decode(file: string, bytes: Buffer): Decoded {
  if (/^(fffe0000|0000feff)/.test(bytes.toString("hex", 0, 4))) {
    return unreadable(file, "syntax/encoding", "The file's encoding is UTF-32. Save it as UTF-8.");
  }
  const encoding = encodingOf(bytes);
  if (encoding !== "utf-8" && bytes.length % 2 === 1) {
    return unreadable(file, "syntax/encoding", "The file's encoding is UTF-16, but it is cut short. Save it as UTF-8.");
  }
  const littleEndian = encoding === "utf-16be" ? Buffer.from(bytes).swap16() : bytes;
  const text = littleEndian.toString(encoding === "utf-8" ? "utf8" : "utf16le");
  const bom = text.startsWith("\ufeff");
  const source = new Source(file, bom ? text.slice(1) : text, { encoding, bom });
  if (encoding !== "utf-8" || isUtf8(bytes)) return { source };
  const message = "This is not valid UTF-8; the file may use a legacy encoding such as Windows-1252. Save it as UTF-8.";
  return {
    source,
    problem: findingAt({ source, at: source.text.indexOf("\ufffd") }, "error", "syntax/encoding", message),
  };
}

/** Without a byte-order mark, UTF-16 shows in the zero byte of its first character. */
function encodingOf([first, second]: Buffer): Encoding {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return "utf-8";
}
