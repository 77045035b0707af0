import type { ClientRequest, IncomingHttpHeaders, IncomingMessage } from "node:http";
import { Rejected, Unreachable, Unsettled } from "../../model/runtime-errors.ts";
import { codeOf, messageOf } from "../../util/errors.ts";
import type { Tls } from "./connect.ts";
import { openRequest } from "./connect.ts";

export interface Request {
  method: string;
  url: URL;
  headers: Readonly<Record<string, string>>;
  body?: Buffer | string;
  tls?: Tls;
  proxy?: URL;
  timeout: number;
  signal?: AbortSignal;
}

export interface Reply {
  status: number;
  headers: IncomingHttpHeaders;
  bytes: Buffer;
}

const MOST_REPLY_BYTES = 64 * 2 ** 20;
const NEVER_CONNECTED = /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|EHOSTUNREACH|ENETUNREACH|EPROTO)$|CERT|TLS|SSL|SIGNATURE/;
/** An alert comes from the server. Any other complaint about a certificate is this side's. */
const ADVICE: [RegExp, string][] = [
  [/ALERT.*(CERT|UNKNOWN_CA|HANDSHAKE)/, " The server may want a client certificate that it trusts. Check `tls.cert`."],
  [/CERT|SIGNATURE/, " The server's certificate is not trusted. Check `tls.ca`."],
];

/** One request on a connection of its own: a reused one that the server has closed would look like a lost reply. */
export async function send({ method, url, headers, body, tls, proxy, timeout, signal }: Request): Promise<Reply> {
  const ended = new AbortController();
  const timer = setTimeout(
    () => ended.abort(new Unsettled(`There was no answer within ${timeout / 1000} s.`)),
    timeout,
  );
  const cancel = (): void => ended.abort(signal?.reason);
  signal?.addEventListener("abort", cancel);
  try {
    signal?.throwIfAborted();
    const outgoing = await openRequest(url, { method, headers, signal: ended.signal }, tls, proxy);
    return await replyTo(outgoing, body);
  } catch (error) {
    if (ended.signal.aborted) throw ended.signal.reason;
    if (error instanceof Rejected || error instanceof Unsettled || signal?.aborted) throw error;
    const cause = codeOf(error) ?? messageOf(error);
    if (NEVER_CONNECTED.test(cause)) {
      const advice = ADVICE.find(([pattern]) => pattern.test(cause))?.[1] ?? "";
      throw new Unreachable(`No connection could be made (${cause}).${advice}`);
    }
    throw cause.startsWith("ERR_INVALID")
      ? new Rejected(`The request cannot be sent (${cause}).`)
      : new Unsettled(`The connection broke (${cause}).`);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", cancel);
  }
}

function replyTo(outgoing: ClientRequest, body: Request["body"]): Promise<Reply> {
  return new Promise((resolve, reject) => {
    outgoing.on("response", (incoming: IncomingMessage) => {
      const chunks: Buffer[] = [];
      let size = 0;
      incoming.on("data", (chunk: Buffer) => {
        chunks.push(chunk);
        size += chunk.length;
        if (size <= MOST_REPLY_BYTES) return;
        reject(new Rejected("The reply is larger than 64 MB."));
        outgoing.destroy();
      });
      incoming.on("error", reject);
      incoming.on("end", () =>
        resolve({ status: incoming.statusCode ?? 0, headers: incoming.headers, bytes: Buffer.concat(chunks) }),
      );
    });
    outgoing.on("error", reject).end(body);
  });
}
