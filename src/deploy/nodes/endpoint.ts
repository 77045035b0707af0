// Where a target's nodes are, and what it takes to be let in.

import path from "node:path";
import querystring from "node:querystring";
import type { Store } from "../../model/runtime.ts";
import { codeOf, messageOf, UsageError } from "../../util/errors.ts";
import { code } from "../../util/words.ts";
import type { Access, Deployable } from "../context.ts";
import type { Tls } from "../io/connect.ts";
import { credentialsOf, isExempt } from "../io/connect.ts";
import type { Endpoint } from "../io/http.ts";
import type { Variables } from "../io/variables.ts";

/** A user name that is shorter, and comes with a password, is no token. */
const SHORTEST_TOKEN = 8;
const REDIS_PORT = "6379";

export type NodeEndpoint = Endpoint & Partial<Pick<Store, "parts">>;

/** One for each URL, or for each reader of the runtime's Redis; else none. Every credential is hidden from here on. */
export async function endpointsOf({ name, deploy, runtime }: Deployable, context: Access): Promise<NodeEndpoint[]> {
  const { variables, env } = context;
  const tls = deploy.tls && (await tlsOf(deploy.tls, context));
  const store = runtime.store?.(deploy.settings, (text) => variables.expand(text));
  if (store) {
    const url = urlOf(store.url, "`redis`", variables, "redis");
    url.port ||= REDIS_PORT;
    const names = store.readers.length > 0 ? store.readers : [undefined];
    return names.map((name) => ({
      url,
      headers: {},
      tls,
      interval: deploy.interval,
      reader: { name, scope: store.scope },
      parts: store.parts,
    }));
  }

  const urls = deploy.urls.flatMap((written) =>
    splitUrls(variables.expand(written)).map((text) => urlOf(text, `${code(written)} under \`urls\``, variables)),
  );
  if (urls.length === 0 && deploy.urls.length > 0)
    throw new UsageError(`The \`urls\` of target ${code(name)} are all empty.`);

  const token = deploy.tokenEnv && variables.hide(variables.require(deploy.tokenEnv));
  const headers = Object.fromEntries([
    ...(token ? [["authorization", `Bearer ${token}`]] : []),
    ...Object.entries(deploy.headers).map(([header, value]) => [
      header.toLowerCase(),
      variables.expand(value, {}, () => true),
    ]),
  ]);
  const written = deploy.proxy && variables.expand(deploy.proxy);
  const proxy = written
    ? urlOf(/^\w+:\/\//.test(written) ? written : `http://${written}`, "`proxy`", variables)
    : undefined;
  const noProxy = [env.NO_PROXY, env.no_proxy].join();
  return Promise.all(
    urls.map(async (url) => {
      const isDirect = !proxy || (await isExempt(url, noProxy));
      return { url, headers, tls, proxy: isDirect ? undefined : proxy, interval: deploy.interval };
    }),
  );
}

/** One variable may hold several URLs, so that environments can have fleets of different sizes. */
export function splitUrls(text: string): string[] {
  return text.split(/[\s,]+/).filter(Boolean);
}

/** For people: the URL without its credentials. */
export function labelOf({ protocol, host, pathname }: URL): string {
  return `${protocol}//${host}${pathname.replace(/\/$/, "")}`;
}

/** The message names the setting and not its value, which may be a secret. */
function urlOf(text: string, setting: string, variables: Variables, scheme = "http"): URL {
  if (!URL.canParse(text) || !new RegExp(`^${scheme}s?://.`, "i").test(text)) {
    throw new UsageError(`${setting} does not give a URL that starts with ${scheme}:// or ${scheme}s://.`);
  }
  const url = new URL(text);
  const { username, password, searchParams } = url;
  const user = !password || username.length >= SHORTEST_TOKEN ? username : "";
  for (const secret of [user, password, ...searchParams.values()].filter(Boolean)) {
    variables.conceal(querystring.unescape(variables.hide(secret)));
  }
  if (username || password) variables.hide(credentialsOf(url));
  return url;
}

async function tlsOf(written: Tls, { variables, home, host }: Access): Promise<Tls> {
  const fileAt = (name: string): string | undefined => {
    try {
      return host.disk.read(path.resolve(home, name))?.bytes?.toString();
    } catch {
      // The error would quote the name, which may be a damaged key.
      return undefined;
    }
  };
  const read = (key: keyof Tls): string | undefined => {
    const setting = written[key];
    if (setting === undefined) return undefined;
    const value = variables.expand(setting);
    const text = value.includes("-----BEGIN") ? value : fileAt(value);
    if (text?.includes(key === "key" ? "PRIVATE KEY-----" : "CERTIFICATE-----")) return text;
    const what = key === "key" ? "private key" : "certificate";
    throw new UsageError(
      `${code(setting)} under ${code(`tls.${key}`)} is neither the path of a PEM file that can be read nor its text, or holds no ${what}.`,
    );
  };
  const tls = { ca: read("ca"), cert: read("cert"), key: read("key") };
  if (tls.key) variables.conceal(tls.key);
  try {
    (await import("node:tls")).createSecureContext(tls);
  } catch (error) {
    throw new UsageError(
      `The certificate and the key under \`tls\` cannot be used (${codeOf(error) ?? messageOf(error)}).`,
    );
  }
  return tls;
}
