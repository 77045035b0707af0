import type { Scalar } from "./node.ts";

function typed(type: Scalar["type"], value: Scalar["value"], text: string): Scalar {
  return { type, value, text, at: undefined, keyAt: undefined };
}

function nullOrSpecialFloat(text: string): Scalar | undefined {
  if (/^(|~|null|Null|NULL)$/.test(text)) return typed("null", null, "null");
  if (/^[-+]?\.(inf|Inf|INF)$/.test(text)) return typed("float", text.startsWith("-") ? -Infinity : Infinity, text);
  return /^\.(nan|NaN|NAN)$/.test(text) ? typed("float", Number.NaN, text) : undefined;
}

/** Types an unquoted scalar by YAML 1.2's core schema. */
export function yaml12(text: string): Scalar {
  if (!/^(?:[-+.~\d]|[nN]ull|NULL|[tT]rue|TRUE|[fF]alse|FALSE|$)/.test(text)) return typed("string", text, text);
  if (/^([-+]?\d+|0o[0-7]+|0x[\da-fA-F]+)$/.test(text)) return typed("integer", Number(text), text);
  if (/^[-+]?(\.\d+|\d+(\.\d*)?)([eE][-+]?\d+)?$/.test(text)) return typed("float", Number(text), text);
  if (/^(true|True|TRUE|false|False|FALSE)$/.test(text)) return typed("boolean", /^t/i.test(text), text);
  return nullOrSpecialFloat(text) ?? typed("string", text, text);
}

/** Types an unquoted scalar by YAML 1.1 as PyYAML reads it: `yes`, `010`, `1:30` and `1_000` are not text. */
export function yaml11(text: string): Scalar {
  if (/^(yes|Yes|YES|true|True|TRUE|on|On|ON)$/.test(text)) return typed("boolean", true, text);
  if (/^(no|No|NO|false|False|FALSE|off|Off|OFF)$/.test(text)) return typed("boolean", false, text);
  if (/^[-+]?(0b[01_]+|0[0-7_]*|0x[\da-fA-F_]+|[1-9][\d_]*(:[0-5]?\d)*)$/.test(text)) {
    return typed("integer", number11(text.replace(/^([-+]?)0(?=_*\d)/, "$10o")), text);
  }
  if (/^([-+]?\d[\d_]*\.[\d_]*|\.\d[\d_]*)([eE][-+]\d+)?$|^[-+]?\d[\d_]*(:[0-5]?\d)+\.[\d_]*$/.test(text)) {
    return typed("float", number11(text), text);
  }
  return nullOrSpecialFloat(text) ?? typed("string", text, text);
}

/** Loaders of YAML 1.1 differ, so this takes in `y`, `n` and dates too. */
export function isTypedIn11(text: string): boolean {
  if (!/^(?:[-+.\d]|[ynoYNO].{0,2}$)/.test(text)) return false;
  return yaml11(text).type !== "string" || /^([ynYN]$|\d{4}-\d\d?-\d\d?($|[Tt ]\d))/.test(text);
}

function number11(text: string): number {
  const sexagesimal = text.replace(/^[-+]|_/g, "").split(":");
  return (text.startsWith("-") ? -1 : 1) * sexagesimal.reduce((total, part) => total * 60 + Number(part), 0);
}

export function byDeclaredVersion(text: string, version: string | undefined): Scalar {
  return version === "1.1" ? yaml11(text) : yaml12(text);
}
