import http from "node:http";
import https from "node:https";
import net from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { onTestFinished } from "vitest";

/**
 * Serves on loopback until the test ends, and returns the origin. `handle` gets `{ method, path, query, headers, text,
 * socket }` and returns `[status, body, headers]`; a body that is not text or bytes is sent as JSON, and nothing means 404.
 */
export async function serve(handle) {
  return (await listen(handle)).url;
}

/** As `serve`, for a server that goes down and comes back. With `tls`, the options of an HTTPS server, it is one. */
export async function listen(handle, tls) {
  const server = (tls ? https : http).createServer({ ...tls }, async (request, response) => {
    let text = "";
    for await (const chunk of request.setEncoding("utf8")) text += chunk;
    const { pathname: path, searchParams: query } = new URL(request.url, "http://127.0.0.1");
    const { method, headers, rawHeaders, socket } = request;
    const [status, body = "", extra] = (await handle({ method, path, query, headers, rawHeaders, text, socket })) ?? [
      404,
      { message: "Not Found" },
    ];
    const isRaw = typeof body === "string" || Buffer.isBuffer(body);
    const type = isRaw ? "text/plain" : "application/json";
    response.writeHead(status, { "content-type": type, ...extra });
    response.end(isRaw ? body : JSON.stringify(body));
  });
  const start = (port) => new Promise((resolve) => server.listen(port, "127.0.0.1", resolve));
  await start(0);
  const { port } = server.address();
  onTestFinished(() => server.close().closeAllConnections());
  return {
    url: `${tls ? "https" : "http"}://127.0.0.1:${port}`,
    server,
    stop: () => void server.close(),
    start: async () => server.listening || start(port),
  };
}

/** A loopback port that nothing listens on, for a server that cannot pick its own. */
export async function freePort() {
  const server = net.createServer();
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Polls until `probe` gives something truthy, and returns that. A probe that throws is tried again. */
export async function eventually(probe, seconds = 120) {
  let failure;
  for (const end = Date.now() + seconds * 1000; Date.now() < end; await sleep(100)) {
    try {
      const result = await probe();
      if (result) return result;
    } catch (error) {
      failure = error;
    }
  }
  throw new Error(`Still waiting after ${seconds} s for ${probe}`, { cause: failure });
}
