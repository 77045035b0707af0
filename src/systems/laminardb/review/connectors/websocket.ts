import type { Connector, Demand } from "./connector.ts";

const LISTED = "mode format url bind.address max.connections ping.interval.ms ping.timeout.ms auth.type auth.token";
const UNLISTED = "path auth.username auth.password auth.api.key auth.secret";
const demands: Demand[] = [
  { when: { mode: "client" }, needs: "url" },
  { when: { mode: "server" }, needs: "bind.address" },
  { when: { "auth.type": "bearer" }, needs: "auth.token" },
  { when: { "auth.type": "basic" }, needs: "auth.username auth.password" },
  { when: { "auth.type": "hmac" }, needs: "auth.api.key auth.secret" },
];

export const source: Connector = {
  listed: `${LISTED} subscribe.message reconnect.enabled reconnect.initial.delay.ms reconnect.max.delay.ms on.backpressure
    max.message.size event.time.format`,
  unlisted: `${UNLISTED} reconnect.max.retries json.path json.column.* json.explode schema.enforcement nested.as.jsonb`,
  choices: {
    mode: "client server",
    format: "json jsonlines binary csv",
    "auth.type": "bearer basic hmac",
    "on.backpressure": "block drop drop_newest",
  },
  defaults: { mode: "client" },
  demands,
  unfinished: { mode: "server" },
};

export const sink: Connector = {
  listed: `${LISTED} per.client.buffer slow.client.policy replay.buffer.size`,
  unlisted: `${UNLISTED} slow.client.threshold.pct buffer.on.disconnect batch.max.size batch.interval.ms`,
  choices: { mode: "server client", format: "json jsonlines arrow_ipc binary" },
  defaults: { mode: "server" },
  demands,
  unfinished: { mode: "client" },
};
