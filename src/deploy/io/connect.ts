// Opens a request to a node: directly or through a proxy, in plain text or with TLS.

import { once } from "node:events";
import type { ClientRequest, IncomingMessage } from "node:http";
import type { Socket } from "node:net";
import querystring from "node:querystring";
import { Unreachable } from "../../model/runtime-errors.ts";

/** As PEM. */
export interface Tls {
  ca?: string;
  cert?: string;
  key?: string;
}

interface Head {
  method: string;
  headers: Readonly<Record<string, string>>;
  signal: AbortSignal;
}

export async function openRequest(url: URL, head: Head, tls?: Tls, proxy?: URL): Promise<ClientRequest> {
  const { request } = await protocolOf(url);
  if (!proxy) return request(url, { ...head, ...tls, agent: false });
  if (url.protocol === "http:") {
    const headers = { ...basic("authorization", url), ...head.headers, host: url.host };
    return toProxy(proxy, url.origin + url.pathname + url.search, { ...head, headers });
  }
  const socket = await tunnel(url, proxy, head.signal);
  const [{ connect }, { isIP }] = await Promise.all([import("node:tls"), import("node:net")]);
  const host = bareHost(url);
  const createConnection = (): Socket => connect({ ...tls, socket, host, servername: isIP(host) ? undefined : host });
  return request(url, { ...head, defaultPort: 443, createConnection });
}

/** `NO_PROXY` lists hosts, each with its subdomains and perhaps a port, and ranges of addresses. `*` is every host. */
export async function isExempt(url: URL, noProxy: string): Promise<boolean> {
  const { BlockList, isIP } = await import("node:net");
  const host = bareHost(url).toLowerCase();
  return (noProxy.toLowerCase().match(/[^\s,]+/g) ?? []).some((entry) => {
    const [network = "", bits] = entry.split("/");
    if (bits !== undefined) {
      if (!isIP(host) || isIP(network) !== isIP(host) || !/^\d+$/.test(bits)) return false;
      const [range, family] = [new BlockList(), isIP(host) === 4 ? ("ipv4" as const) : ("ipv6" as const)];
      range.addSubnet(network, Math.min(Number(bits), family === "ipv4" ? 32 : 128), family);
      return range.check(host, family);
    }
    const [, written = entry, port] = isIP(entry) ? [] : (/^\[?(.*?)\]?(?::(\d+))?$/.exec(entry) ?? []);
    const name = written.replace(/^\*?\./, "");
    return (name === "*" || host === name || host.endsWith(`.${name}`)) && (port === undefined || port === portOf(url));
  });
}

async function tunnel(url: URL, proxy: URL, signal: AbortSignal): Promise<Socket> {
  const host = `${url.hostname}:${portOf(url)}`;
  const outgoing = (await toProxy(proxy, host, { method: "CONNECT", headers: { host }, signal })).end();
  const [{ statusCode }, socket] = (await once(outgoing, "connect")) as [IncomingMessage, Socket];
  if (statusCode === 200) return socket;
  socket.destroy();
  throw new Unreachable(`No connection could be made (the proxy answered ${statusCode}).`);
}

async function toProxy(proxy: URL, path: string, head: Head): Promise<ClientRequest> {
  const headers = { ...head.headers, ...basic("proxy-authorization", proxy) };
  return (await protocolOf(proxy)).request(proxy.origin, { ...head, path, headers, agent: false });
}

function protocolOf({ protocol }: URL): Promise<Pick<typeof import("node:https"), "request">> {
  return protocol === "https:" ? import("node:https") : import("node:http");
}

function basic(header: string, url: URL): Record<string, string> {
  return url.username || url.password ? { [header]: `Basic ${credentialsOf(url)}` } : {};
}

/** As basic authentication sends them. */
export function credentialsOf({ username, password }: URL): string {
  return Buffer.from(querystring.unescape(`${username}:${password}`)).toString("base64");
}

export function bareHost({ hostname }: URL): string {
  return hostname.replace(/^\[|\]$/g, "");
}

function portOf({ port, protocol }: URL): string {
  return port || (protocol === "https:" ? "443" : "80");
}
