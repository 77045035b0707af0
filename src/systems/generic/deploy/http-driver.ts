import { isDeepStrictEqual } from "node:util";
import type { Answer, RequestOptions } from "../../../model/http.ts";
import type { Driver, Link, Transition } from "../../../model/runtime.ts";
import { Rejected, Unsettled } from "../../../model/runtime-errors.ts";
import { type Format, formatOf } from "../../../syntax/dialect.ts";
import { isPlainMap } from "../../../util/collections.ts";
import { code, codeList } from "../../../util/words.ts";
import type { Settings } from "./http-settings.ts";
import { judge } from "./verify.ts";

const CONTENT_TYPES: Record<Format, string> = {
  json: "application/json",
  jsonc: "application/json",
  yaml: "application/yaml",
  toml: "application/toml",
};

export function connect({ http, settings, secret, note }: Link<Settings>): Driver {
  const { reload, verify } = settings;
  const headers = Object.fromEntries(
    Object.entries(settings.headers).map(([name, value]) => [name.toLowerCase(), secret(value)]),
  );
  const sendsFiles = reload.body === "file";

  async function request(path: string, options?: RequestOptions): Promise<void> {
    const answer = await http.request(reload.method, path, {
      ...options,
      headers: { ...options?.headers, ...headers },
    });
    if (answer.status === 409) throw new Unsettled(answer.toString());
    requireExpected(answer.orThrow(), reload.expect);
  }

  async function sendFiles({ from, to, everything }: Transition): Promise<void> {
    for (const [name, body] of to.files) {
      if (!everything && from?.files.get(name)?.equals(body)) continue;
      const format = formatOf(name);
      const type = reload["content-type"] ?? (format ? CONTENT_TYPES[format] : "application/octet-stream");
      await request(reload.path.replaceAll("{file}", name.split("/").map(encodeURIComponent).join("/")), {
        body,
        headers: { "content-type": type },
      });
    }
    const removed = [...(from?.files.keys() ?? [])].filter((name) => !to.files.has(name));
    if (removed.length > 0)
      note(`No request removes a file, so the runtime may still have ${codeList(removed)}. Remove it there.`);
  }

  return {
    async preflight({ to }) {
      if (sendsFiles && to.files.size > 1 && !reload.path.includes("{file}")) {
        throw new Rejected(
          "The target has several files, and each would replace the one before. Put `{file}` in `reload.path`.",
        );
      }
      const answer = verify && (await http.get(verify.path, { headers }));
      if (answer?.status === 401 || answer?.status === 403) answer.orThrow();
    },
    reload: (transition) => (sendsFiles ? sendFiles(transition) : request(reload.path)),
    verify:
      verify &&
      (async (release, gone) =>
        judge((await http.get(verify.path, { headers })).orThrow().bytes, verify, release, sendsFiles ? [] : gone)),
  };
}

function requireExpected(answer: Answer, expected: unknown): void {
  if (expected === undefined || includes(answer.json, expected)) return;
  throw new Rejected(`${answer} That is not the expected ${code(JSON.stringify(expected))}.`);
}

/** A map may have further keys; anything else must be equal. */
function includes(actual: unknown, expected: unknown): boolean {
  if (!isPlainMap(expected)) return isDeepStrictEqual(actual, expected);
  return isPlainMap(actual) && Object.entries(expected).every(([key, value]) => includes(actual[key], value));
}
