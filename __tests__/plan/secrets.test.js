import { describe, expect, test } from "vitest";
import { isSecretName } from "../../src/secrets/names.ts";
import { maskByPattern } from "../../src/secrets/patterns.ts";
import { Project } from "../support/project.js";
import { checkFiles, configOf, fieldsOf, planEdits } from "../support/review.js";

const CONFIG = configOf({ kind: "generic", files: ["conf/*"] }, { policy: { mask: ["**.licence"] } });

describe("names", () => {
  test.each(
    `password DB_PASSWORD PGPASSWORD DBPASS db_pw apiKey X-Api-Key client_secret secretAccessKey SECRET_KEY_BASE secret_id
    STRIPE_KEY hmac_key client-key-data sasl.password authorization webhook_url`.split(/\s+/),
  )("%s is secret", (name) => expect(isSecretName(name)).toBe(true));

  test.each(
    `max_tokens tokenizer eos_token cost_per_token token_bucket token_url password_file password_min_length secretName
    existingSecret secretKeyRef token-env auth_type author proxy_pass bypass key primary_key PARTITION_KEY`.split(
      /\s+/,
    ),
  )("%s is not", (name) => expect(isSecretName(name)).toBe(false));
});

describe("shapes", () => {
  test.each([
    ["postgres://app:%@db/x", "a/b+c="],
    ["postgres://app:%@db/x", "p@ss"],
    ["amqp://me@example.com:%@mq", "fake"],
    ["redis://:%@cache", "fake"],
    ["app:%@tcp(db:3306)/x", "fake"],
    ["jdbc:oracle:thin:app/%@db:1521", "fake"],
    ["https://example.com/a?sig=%&b=1", "fake"],
    ["https://hooks.slack.com/services/%", "T0/B0/fake"],
    ["curl -u app:% https://example.com", "fake"],
    ["curl -H 'X-Api-Key:%'", "fake"],
    ["run --token % --fast", "fake"],
    ["Authorization: Token %", "fake"],
    ["send Bearer % along", "abcDEF123456"],
    ["Server=db;Password=%;User=app", "a,b)c"],
    ["connect(password=%)", "fake"],
    ["password=%,user=app", "fake"],
    ["WITH ('sasl.password' = '%', topic = 'a')", "it''s fake"],
    ["CREATE USER app IDENTIFIED BY '%'", "fake"],
    ['{"password": "%"}', 'a\\"b'],
    ['{\\"password\\":\\"%\\"}', "fake"],
    ['password="%', "never closed"],
    ["<password>%</password>", "fake"],
    ["a: 1\n  password: %\nb: 2", "two words"],
    ["export DB_PASSWORD=%\r\nA=1", "a;b c"],
    [`connect \${DB_PASSWORD:-%}`, "fake"],
    ["use % here", `ghp_${"a1".repeat(18)}`],
    ["Server=db;User Id=app;Password=%;Encrypt=true", "two words"],
    ["Driver=x;Pwd=%;Uid=app", "{a;b}"],
    ["DB_PASSWORD=%", "two words"],
    ["PGPASSWORD=% psql -h db", "fake"],
    ["curl -H 'Authorization: %' -v", "Custom id=1, sig=fake"],
    ["curl --user app:'%' -v", "two words"],
    ['a = 1\npassword = """%"""', "two\nlines"],
    ["[OUTPUT]\n  HTTP_Passwd %\n  Port 80", "two words"],
    ["mysql -uroot -p% shop", "fake"],
    ["sshpass -p % ssh -p 22 a", "fake"],
    ["host=db password=% user=app", "two words"],
    ["requirepass %", "fake"],
    ["machine a login app password %", "fake"],
    ["proxy_set_header X-Api-Key %", "fake;"],
    ['<add key="Password" value="%"/>', "two words"],
    [`connect \${db.password:%}`, "fake"],
    ["AccountName=a;AccountKey=%;Suffix=b", "ZmFrZQ=="],
    ["admin:%", `$2y$05$${"a1".repeat(26)}`],
    ["https://api.telegram.org/%/getMe", `bot12345678:A${"a1".repeat(17)}`],
    ["use % here", `glsa_${"a1".repeat(20)}`],
    ["use % here", `AKIA${"A1".repeat(8)}`],
    ["a\n%\nb", "-----BEGIN RSA PRIVATE KEY-----\nfake\n-----END RSA PRIVATE KEY-----"],
  ])("%j hides %j", (form, secret) => {
    expect(maskByPattern(form.replace("%", secret))).toBe(form.replace("%", "***"));
  });

  test.each([
    "registry.example.com/team/auth:1.2.3",
    "token-service:2.0",
    "http://auth:8080/users/a@example.com",
    "arn:aws:secretsmanager:eu-west-1:1:secret:prod/db",
    "sk-learn-pipeline-for-training",
    "hf_model_revision_for_v2",
    "Token expired",
    `\${secret:team/db:password}`,
    'docker login -u a -p "$TOKEN" && mysql -p -h db',
    "The password must be changed\nsoon",
    "auth=none jwt_alg=RS256",
    "a: 1\npassword: !secret db",
    "Basic information about the job",
    "--max-tokens 5 --password-file /run/secrets/db",
    `postgres://app:\${DB_PASSWORD}@db/x`,
    `http://db:\${PORT}/a@b`,
    `password=\${env:DB_PASSWORD} token={{ vault.token }} secret=$(SECRET)`,
    `\${DB_PASSWORD:?is required}`,
  ])("%j stays", (text) => expect(maskByPattern(text)).toBe(text));

  test.each([
    "a",
    "password='",
    'password=\\"',
    "://a:",
    "token=)",
    "a:",
    "curl ",
    "Bearer a",
    "eyJaaaaaaaa.",
    "token: \n",
  ])("a long run of %j is scanned to its end", (piece) =>
    expect(maskByPattern(`${piece.repeat(20_000)}"\n ghp_${"a1".repeat(18)}`)).not.toContain("ghp_"),
  );
});

describe("a plan shows the change and not the secret", () => {
  test.each([
    ["a key's name", "db: {password: %}"],
    ["a pair", "env: [{name: DB_PASSWORD, value: %}]"],
    ["a variable in a list", "env: [A=1, DB_PASSWORD=%]"],
    ["an argument", "args: [--password, %]"],
    ["a map of secrets", "secrets: {db: {main: %}}"],
    ["a list of them", "api_keys: [other, %]"],
    ["an item's identity", "api_keys: [{key: %, owner: a}]"],
    ["a Kubernetes Secret", "kind: Secret\ndata: {db: %}"],
    ["policy.mask", "vendor: {licence: {text: %}}"],
    ["an anchor", "shared: &p %\ndb: {password: *p}"],
    ["a short anchor", "shared: &p %\ndb: {password: *p}", "fake"],
    ["a URL as a key", "hosts: {'https://app:%@example.com': 1}"],
    ["a line of SQL", "sql: |\n  CREATE SOURCE a\n  WITH (password = '%')\n"],
    ["a name over two keys", "api: {key: %}"],
    ["a value below its name", "private_key: {inline_string: %}"],
    ["a tag", "password: !%"],
    ["braces", "password: {%}"],
    ["a fallback", `password: '{{ db | default("%") }}'`],
    ["a key among keys", "api_keys: {%: team}", "fakeQ7x2Lm9Kd4"],
    ["a vendor's header", "headers: {x-acme: %}", "fakeQ7x2Lm9Kd4"],
    ["a copy inside a text", "password: %\nrun: login app %"],
    ["a block in YAML held as text", "values: |\n  {{- if .a }}\n  password: >\n    %\n  {{- end }}"],
    ["a Secret held as JSON", `applied: '{"data":{"db":"%"},"kind":"Secret"}'`],
    ["JSON in JSON held as text", String.raw`a: '{"b": "{\"secrets\": {\"db\": \"%\"}}"}'`],
    ["a second document", "a: 1\n---\nvendor: {licence: %}"],
  ])("%s", async (_, form, stem = "fake-value-") => {
    const [one, two] = [1, 2].map((number) => form.replaceAll("%", stem + number));
    for (const [before, after] of [
      [one, two],
      [null, one],
      [one, null],
      ["z: 1", one],
    ]) {
      const plan = await planEdits({ ...CONFIG, "conf/a.yml": before }, { "conf/a.yml": after });
      expect([plan.ok, plan.changes.length]).toEqual([true, 1]);
      expect(JSON.stringify(plan)).not.toContain("fake");
    }
  });

  test("harmless values show", async () => {
    const form = `max_tokens: %\nimage: team/auth:%\nauth: {retries: %}\npassword: \${PASSWORD_%}`;
    const [before, after] = ["5", "6"].map((number) => ({ "conf/a.yml": form.replaceAll("%", number) }));
    expect(fieldsOf(await planEdits({ ...CONFIG, ...before }, after))).toEqual([
      "modified max_tokens: 5 -> 6",
      "modified image: team/auth:5 -> team/auth:6",
      "modified auth.retries: 5 -> 6",
      `modified password: \${PASSWORD_5} -> \${PASSWORD_6}`,
    ]);
  });

  test("a change's id says nothing about the secret", async () => {
    const idFor = async (secret) =>
      (await planEdits({ ...CONFIG, "conf/a.yml": "password: a" }, { "conf/a.yml": `password: ${secret}` })).changes[0]
        .id;
    expect(await idFor("b")).toBe(await idFor("c"));
  });
});

test("a finding that quotes a secret is masked", async () => {
  const contracts = { registry: ["registry.yml"], paths: { plugins: "token" } };
  const files = { ...configOf({ kind: "generic", files: ["a.yml"], contracts }), "registry.yml": "plugins: [a]" };
  const { findings } = await checkFiles({ ...files, "a.yml": "token: fake`one" });
  expect(findings.map(({ message }) => message)).toEqual([expect.stringContaining("`***`")]);
});

test("no format prints a secret, from a change or from a file that does not parse", async () => {
  const project = new Project();
  project.commit({ ...CONFIG, "conf/a.yml": "env: [{name: A, value: b}, {name: DB_PASSWORD, value: fake-one}]" });
  project.write({
    "conf/a.yml": "env: [{name: A, value: b}]",
    "conf/b.yml": 'password: "fake-two" fake-three',
    "conf/c.json": '{"password": fake-four}',
    "conf/d.toml": "password = fake-five",
    "conf/e.env": "TOKEN=fake-six\n",
  });
  for (const format of ["text", "json", "markdown", "sarif"]) {
    const { status, stdout, stderr } = await project.run(["plan", "--format", format]);
    expect([status, stdout]).toEqual([1, expect.stringContaining(format === "sarif" ? "conf/d.toml" : "DB_PASSWORD")]);
    expect(stdout + stderr).not.toContain("fake-");
  }
});
