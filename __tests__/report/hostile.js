import fc from "fast-check";

const MARKDOWN = [
  "`",
  "``",
  "```",
  "~~~",
  "*",
  "**",
  "_",
  "__",
  "~~",
  "# ",
  "> ",
  "- ",
  "+ ",
  "1. ",
  "1)",
  "---",
  "===",
];
const LINKS = [
  "[",
  "]",
  "]: ",
  "(",
  ")",
  "[a](https://e.example)",
  "![a](b)",
  "[^1]",
  "https://e.example",
  "www.e.example",
];
const HTML = [
  "<",
  ">",
  '"',
  "&",
  "&#64;",
  "&lt;",
  "<b>",
  "</code>",
  "</summary>",
  "</details>",
  "<img src=x>",
  "<!--",
  "-->",
];
const GITHUB = [
  "@octocat",
  "a@e.example",
  "#12",
  "GH-12",
  "o/r#1",
  "deadbeef",
  ":tada:",
  ":",
  "$x$",
  "[!NOTE]",
  "[ ] ",
];
const LAYOUT = [
  "|",
  "\\",
  "\\|",
  " ",
  "    ",
  "\t",
  "\n",
  "\n\n",
  "\r",
  "\u2028",
  "\u202e",
  "\0",
  "\x1b[31m",
  "\u00a0",
];
const OTHER = ["<!-- pipegate -->", "::error::", "##[error]", "word", "é", "日本", "😀", ".", "!", "'", "/"];

/** Text made of what Markdown, HTML, GitHub, a terminal or a CI runner would act on. */
export const hostileText = fc
  .array(fc.constantFrom(...MARKDOWN, ...LINKS, ...HTML, ...GITHUB, ...LAYOUT, ...OTHER), {
    minLength: 1,
    maxLength: 7,
  })
  .map((pieces) => pieces.join(""))
  .filter((text) => text.trim() !== "");

/** What a CI runner takes for a command, and what a terminal does. */
export const COMMAND = /^\s*::|##\[|[^\P{Cc}\n\t]|[\u2028-\u202e]/mu;
