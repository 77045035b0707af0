import { type Connector, type Demand, EXACTLY_ONCE, GUARANTEES, together } from "./connector.ts";

const LISTED = `servers mode stream subject format auth.mode user password token creds.file tls.enabled tls.ca.location
  tls.cert.location tls.key.location`;
const CHOICES = { mode: "jetstream core", "auth.mode": "none user_pass token creds_file" };
const defaults = { mode: "jetstream", "auth.mode": "none" };
const DEMANDS: Demand[] = [
  { needs: "servers" },
  { when: { "auth.mode": "none" }, refuses: "user password token creds.file" },
  { when: { "auth.mode": "user_pass" }, needs: "user password" },
  { when: { "auth.mode": "token" }, needs: "token" },
  { when: { "auth.mode": "creds_file" }, needs: "creds.file" },
  ...together("tls.cert.location", "tls.key.location"),
];

export const source: Connector = {
  listed: `${LISTED} consumer subject.filters deliver.policy start.sequence start.time ack.policy ack.wait.ms max.deliver
    max.ack.pending fetch.batch fetch.max.wait.ms fetch.error.threshold lag.poll.interval.ms queue.group`,
  choices: {
    ...CHOICES,
    format: "json csv raw bytes debezium debezium-json",
    "deliver.policy": "all new by_start_sequence by_start_time",
    "ack.policy": "explicit none",
  },
  defaults,
  demands: [
    ...DEMANDS,
    { needs: "subject|subject.filters" },
    { when: { mode: "core" }, needs: "subject" },
    { when: { mode: "jetstream" }, needs: "stream consumer" },
    { when: { mode: "jetstream", "deliver.policy": "by_start_sequence" }, needs: "start.sequence" },
    { when: { mode: "jetstream", "deliver.policy": "by_start_time" }, needs: "start.time" },
  ],
};

export const sink: Connector = {
  listed: `${LISTED} subject.column expected.stream delivery.guarantee dedup.id.column min.duplicate.window.ms max.pending
    ack.timeout.ms header.columns`,
  choices: { ...CHOICES, format: "json csv raw bytes", "delivery.guarantee": GUARANTEES },
  defaults,
  demands: [
    ...DEMANDS,
    { needs: "subject|subject.column" },
    { when: { subject: "*" }, refuses: "subject.column" },
    { when: EXACTLY_ONCE, needs: "stream dedup.id.column" },
    { when: { mode: "core" }, refuses: "delivery.guarantee=exactly-once" },
  ],
};
