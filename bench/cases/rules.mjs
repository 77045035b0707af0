import { againstPeers, pipegate, race } from "../measure.mjs";
import { peer } from "../peers.mjs";
import { commit, write } from "../scratch.mjs";

const FILES = 200;

export function* rows() {
  const files = rulesOf(FILES);
  const folder = commit(files);
  const promtool = peer("promtool", folder, ["check", "rules", ...Object.keys(files)], /SUCCESS: 12 rules/);
  yield* againstPeers(`${FILES} rule files of 12 rules`, pipegate(folder, "check", /200 files checked/), { promtool });

  const edited = { "rules/s0.yml": ruleFile("s0").replace("[5m]", "[9m]") };
  const plans = [folder, commit(rulesOf(20))].map((repository) =>
    pipegate(write(edited, repository), "plan --base HEAD", /1 modified/),
  );
  const [own, other] = race(plans);
  yield { work: `Plan of one rule file among ${FILES}`, own, against: "Among 20", other };
}

function rulesOf(count) {
  return Object.fromEntries(
    Array.from({ length: count }, (_, index) => [`rules/s${index}.yml`, ruleFile(`s${index}`)]),
  );
}

/** No two rules have the same expression or text, so nothing is saved by remembering one. */
function ruleFile(service) {
  const rules = ["http", "grpc", "queue", "cache"].map(
    (part) => `
      - record: ${service}:${part}_errors:ratio5m
        expr: |
          sum by (cluster, route) (rate(${part}_requests_total{job="${service}", code=~"5..|429"}[5m]))
          /
          sum by (cluster, route) (rate(${part}_requests_total{job="${service}"}[5m]))
      - alert: ${service}_${part}_errors
        expr: ${service}:${part}_errors:ratio5m > 0.05
        for: 10m
        labels: { severity: page, team: ${service} }
        annotations:
          summary: "{{ $labels.route }} of ${service} ${part} fails in {{ $labels.cluster }}"
          description: "{{ $value | humanizePercentage }} of the ${part} requests to ${service} fail."
      - alert: ${service}_${part}_slow
        expr: histogram_quantile(0.99, sum by (le, route) (rate(${part}_seconds_bucket{job="${service}"}[5m]))) > 2
        for: 15m
        labels: { severity: ticket, team: ${service} }
        annotations:
          summary: '{{ $labels.route }} of ${service} ${part} takes {{ printf "%.1f" $value }} s'`,
  );
  return `groups:\n  - name: ${service}\n    rules:${rules.join("")}\n`;
}
