import type { IncomingHttpHeaders } from "node:http";
import { Rejected, Unreachable, Unsettled } from "../../model/runtime-errors.ts";
import { codeOf, messageOf } from "../../util/errors.ts";

export interface Request {
  method: string;
  url: URL;
  headers: Readonly<Record<string, string>>;
  body?: Buffer | string;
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

/** One request on a connection of its own: a reused one that the server has closed would look like a lost reply. */
export async function send({ method, url, headers, body, timeout, signal }: Request): Promise<Reply> {
  const { request } = url.protocol === "https:" ? await import("node:https") : await import("node:http");
  let timer: NodeJS.Timeout | undefined;
  try {
    return await new Promise<Reply>((resolve, reject) => {
      const outgoing = request(url, { method, headers, signal, agent: false }, (incoming) => {
        const chunks: Buffer[] = [];
        let size = 0;
        incoming.on("data", (chunk: Buffer) => {
          chunks.push(chunk);
          size += chunk.length;
          if (size > MOST_REPLY_BYTES) abandon(new Rejected("The reply is larger than 64 MB."));
        });
        incoming.on("error", reject);
        incoming.on("end", () =>
          resolve({ status: incoming.statusCode ?? 0, headers: incoming.headers, bytes: Buffer.concat(chunks) }),
        );
      });
      const abandon = (reason: Error): void => {
        reject(reason);
        outgoing.destroy();
      };
      timer = setTimeout(() => abandon(new Unsettled(`There was no answer within ${timeout / 1000} s.`)), timeout);
      outgoing.on("error", reject).end(body);
    });
  } catch (error) {
    if (error instanceof Rejected || error instanceof Unsettled || signal?.aborted) throw error;
    const cause = codeOf(error) ?? messageOf(error);
    if (NEVER_CONNECTED.test(cause)) throw new Unreachable(`No connection could be made (${cause}).`);
    throw cause.startsWith("ERR_INVALID")
      ? new Rejected(`The request cannot be sent (${cause}).`)
      : new Unsettled(`The connection broke (${cause}).`);
  } finally {
    clearTimeout(timer);
  }
}
