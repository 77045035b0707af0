import events from "node:events";
import querystring from "node:querystring";
import type { Redis } from "ioredis";
import { Rejected, Unreachable, Unsettled } from "../../model/runtime-errors.ts";
import { codeOf, messageOf } from "../../util/errors.ts";
import { once } from "../../util/once.ts";
import { code } from "../../util/words.ts";
import type { Tls } from "./connect.ts";
import { bareHost } from "./connect.ts";

export interface Transaction {
  url: URL;
  tls?: Tls;
  commands: readonly (readonly [name: string, ...args: (string | Buffer)[]])[];
  /** Redis checks each command as it queues it: for rights, for memory, and for being a replica. None is then run. */
  isTrial: boolean;
  timeout: number;
  signal?: AbortSignal;
}

/** The rollout decides what is tried again, so the client repeats nothing and sends nothing of its own. */
const PLAIN = {
  lazyConnect: true,
  retryStrategy: null,
  enableOfflineQueue: false,
  enableReadyCheck: false,
  disableClientInfo: true,
  connectTimeout: 0,
  disconnectTimeout: 0,
  protocol: 2,
} as const;

/** One transaction on a connection of its own. Gives each command's reply. */
export async function transact(transaction: Transaction): Promise<unknown[]> {
  const { url, tls, timeout, signal } = transaction;
  const [Client, { isIP }] = await Promise.all([loadClient(), import("node:net")]);
  signal?.throwIfAborted();
  const host = bareHost(url);
  const secure = url.protocol === "rediss:" ? { ...tls, servername: isIP(host) ? undefined : host } : undefined;
  const client = new Client({ ...PLAIN, host, port: Number(url.port), tls: secure });
  const ended = new AbortController();
  const end = (reason: unknown): void => ended.abort(reason);
  const cancel = (): void => end(signal?.reason);
  const timer = setTimeout(end, timeout, new Error(`no answer within ${timeout / 1000} s`));
  signal?.addEventListener("abort", cancel);
  client.on("error", end);
  let isConnected = false;
  try {
    const replies = client.connect().then(() => {
      isConnected = true;
      return converse(client, transaction);
    });
    return await Promise.race([replies, events.once(ended.signal, "abort").then(() => Promise.reject())]);
  } catch (thrown) {
    signal?.throwIfAborted();
    const error = ended.signal.reason ?? thrown;
    if (error.name === "ReplyError") throw new Rejected(`Redis refused: ${code(messageOf(error))}.`);
    const cause = codeOf(error) ?? messageOf(error);
    throw isConnected
      ? new Unsettled(`The connection to Redis broke (${cause}).`)
      : new Unreachable(`No connection could be made to Redis (${cause}).`);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", cancel);
    client.disconnect();
  }
}

/** Each step waits for the one before: after a refused MULTI, a command would run at once. */
async function converse(client: Redis, { url, commands, isTrial }: Transaction): Promise<unknown[]> {
  const [user = "", password = ""] = [url.username, url.password].map((part) => querystring.unescape(part));
  if (user || password) await client.call("AUTH", user ? [user, password] : [password]);
  if (url.pathname.length > 1) await client.call("SELECT", url.pathname.slice(1));
  await client.call("MULTI");
  await Promise.all(commands.map(([name, ...args]) => client.call(name, args)));
  if (isTrial) return [await client.call("DISCARD")];
  const replies = (await client.callBuffer("EXEC")) as unknown[];
  const refusal = replies.find((reply) => reply instanceof Error);
  if (refusal) throw refusal;
  return replies;
}

/** If `DEBUG` is set as it loads, the client prints each command, with the password and the values. */
const loadClient = once(async (): Promise<typeof Redis> => {
  const { env } = process;
  const { DEBUG } = env;
  delete env.DEBUG;
  try {
    return (await import("ioredis")).Redis;
  } finally {
    if (DEBUG !== undefined) env.DEBUG = DEBUG;
  }
});
