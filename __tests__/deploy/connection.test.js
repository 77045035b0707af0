import http from "node:http";
import net from "node:net";
import { pipeline } from "node:stream";
import { describe, expect, test } from "vitest";
import { isExempt } from "../../src/deploy/io/connect.ts";
import { certificateOf } from "../support/certificates.js";
import { secondsSlept } from "../support/in-process.js";
import { listen, serve } from "../support/loopback.js";
import { configOf, Project } from "../support/project.js";
import { startFleet, TOKEN } from "../support/service.js";

const [SERVER, CLIENT, STRANGER] = ["server", "client", "stranger"].map(certificateOf);
const VERIFIED = { outcome: "deployed", verified: true };

async function behindTls(deploy) {
  const fleet = await startFleet({
    tls: { ...SERVER, ca: CLIENT.cert, requestCert: true },
    deploy: { tls: { ca: "${CA}", cert: "${CERT}", key: "${KEY}" }, interval: "10s", ...deploy },
  });
  Object.assign(fleet.env, { CA: SERVER.cert, CERT: CLIENT.cert, KEY: CLIENT.key });
  return fleet;
}

describe("tls", () => {
  test("takes a file's path, or its text", async () => {
    const { env, ship } = await behindTls();
    env.KEY = new Project({ "client.key": CLIENT.key }).path("client.key");
    env.CA = "ca.pem";
    expect(await ship({ "conf/app.yml": "n: 1\n", "ca.pem": STRANGER.cert + SERVER.cert })).toMatchObject(VERIFIED);
  });

  test.each([
    ["another authority", { CA: STRANGER.cert }, 1, "Check `tls.ca`"],
    ["a client that the server does not know", { CERT: STRANGER.cert, KEY: STRANGER.key }, 1, "connection"],
    ["the key of another certificate", { KEY: STRANGER.key }, 2, "cannot be used"],
    ["a file that is not there", { CA: "missing.pem" }, 2, "`tls.ca`"],
    [
      "a key that lost its first line",
      { KEY: CLIENT.key.replace(/.*/, "").repeat(3).replaceAll(/[\n/]/g, "") },
      2,
      "`tls.key`",
    ],
  ])("with %s sends no request, and shows no key", async (_, variables, status, message) => {
    const { node, env, ship } = await behindTls();
    Object.assign(env, variables);
    const result = await ship("n: 1\n");
    expect([result.status, result.reason ?? result.error, node.requests]).toEqual([
      status,
      expect.stringContaining(message),
      [],
    ]);
    expect(result.stdout + result.stderr).not.toContain(CLIENT.key.split("\n")[1].slice(0, 30));
  });
});

describe("a proxy", () => {
  /** It leads to one node, whatever it is asked for. */
  async function proxyTo({ url }) {
    const [seen, port] = [[], new URL(url).port];
    const proxy = await listen(() => undefined);
    proxy.server.removeAllListeners("request").on("request", (request, response) => {
      seen.push(request);
      const { method, headers } = request;
      const onward = http.request(url + new URL(request.url).pathname, { method, headers, agent: false });
      request.pipe(onward).on("response", (reply) => reply.pipe(response.writeHead(reply.statusCode)));
    });
    proxy.server.on("connect", (request, socket) => {
      seen.push(request);
      if (!request.headers["proxy-authorization"]) return socket.end("HTTP/1.1 407 Who are you\r\n\r\n");
      socket.write("HTTP/1.1 200 OK\r\n\r\n");
      pipeline(socket, net.connect(port, "127.0.0.1"), socket, () => {});
    });
    return { url: proxy.url, seen };
  }

  test("is used only where the target sets it, and not for a node that NO_PROXY names", async () => {
    const { nodes, env, ship, configWith } = await startFleet({ size: 2 });
    const { url, seen } = await proxyTo(nodes[0]);
    Object.assign(env, { HTTP_PROXY: url, http_proxy: url });
    expect([await ship("n: 1\n"), seen]).toMatchObject([VERIFIED, []]);
    env.NO_PROXY = `example.com, ${new URL(nodes[1].url).host}`;
    const config = configWith({ app: { deploy: { proxy: "${HTTP_PROXY}" } } });
    expect(await ship({ ...config, "conf/app.yml": "n: 2\n" })).toMatchObject(VERIFIED);
    expect(new Set(seen.map((request) => request.url))).toEqual(
      new Set([`${nodes[0].url}/config`, `${nodes[0].url}/reload`]),
    );
  });

  test("tunnels TLS, and it and the node each get their own credentials alone", async () => {
    const { node, env, ship, run } = await behindTls({ proxy: "${PROXY}" });
    const { url, seen } = await proxyTo(node);
    env.PROXY = url;
    expect(await ship("n: 1\n")).toMatchObject({ outcome: "refused", reason: expect.stringContaining("407") });
    env.PROXY = url.replace("http://", "gate:open%20sesame@");
    expect(await run("deploy")).toMatchObject(VERIFIED);
    expect(seen.at(-1).headers["proxy-authorization"]).toBe(`Basic ${btoa("gate:open sesame")}`);
    expect(JSON.stringify(seen.map(({ headers }) => headers))).not.toContain(TOKEN);
    expect(node.requests.filter(({ headers }) => headers["proxy-authorization"])).toEqual([]);
  });

  test.each([
    ["http://a.example.com", "example.com", true],
    ["http://example.com", "other.test .EXAMPLE.com", true],
    ["http://a.example.com", "*.example.com", true],
    ["http://badexample.com", "example.com", false],
    ["https://example.com", "example.com:443", true],
    ["http://example.com:81", "example.com:80", false],
    ["http://192.0.2.9", "192.0.2.0/24", true],
    ["http://198.51.100.9", "192.0.2.0/24,2001:db8::/32,nonsense/x", false],
    ["http://[::1]:9090", "::1", true],
    ["http://[::1]:9090", "[::1]:9090", true],
    ["http://example.com", "*", true],
    ["http://example.com", ",", false],
  ])("for %s is passed over by NO_PROXY=%s: %s", async (url, list, expected) => {
    expect(await isExempt(new URL(url), list)).toBe(expected);
  });
});

test.each([
  ["prometheus", "prometheus", "prometheus.yml", "global: {}\n"],
  ["constellation", "constellation", "a.cst", "in x: Int\nout x\n"],
  ["laminardb", "laminardb", "laminardb.toml", "[server]\n"],
  ["command", "generic", "a.yml", "n: 1\n", { verify: { path: "/config" }, health: { path: "/ready" } }],
])("the runtime %s sends the headers with every request, and shows none", async (runtime, kind, file, text, more) => {
  const sent = new Set();
  const url = await serve(({ headers }) => sent.add(headers["x-org"]) && [400, `unknown ${headers["x-org"]}`]);
  const deploy = { runtime, urls: [url], headers: { "X-Org": "org-${ORG}" }, interval: "3m", ...more };
  const project = new Project();
  project.commit({ ...configOf({ kind, files: [file], deploy }), [file]: text });
  const { stdout } = await project.run(["deploy"], { env: { ORG: "tangerine" } });
  expect([[...sent], stdout]).toEqual([["org-tangerine"], expect.stringContaining("unknown org-***")]);
});

test.each(["0", "Thu, 01 Jan 1970 00:00:00 GMT"])("Retry-After: %s is waited out for an interval", async (header) => {
  const { node, ship } = await startFleet({ deploy: { interval: "2s" } });
  let refusals = 0;
  node.intercept = ({ path }) => path === "/reload" && refusals++ < 3 && [429, {}, { "retry-after": header }];
  expect([await ship("n: 1\n"), secondsSlept()]).toMatchObject([VERIFIED, 6]);
});
