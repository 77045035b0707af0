// A file and its write-back, in the spellings that the real worker was seen to change.
import { expect, test } from "vitest";
import { Configs } from "../../../src/systems/olo/deploy/stored.ts";

const tree = (node) => `{"pipelines":{"a":{"executionTree":{${node}}}}}`;
const params = (text) => tree(`"type":"IF","params":{${text}}`);
const retry = (text) => `{"executionDefaults":{"activity":{"retryPolicy":{${text}}}}}`;

test.each([
  [
    true,
    tree('"id":"root","type":"group"'),
    tree('"id":"0b7f3c52-6a1e-4d09-9c44-2f5e8a7d1b30","type":"GROUP","children":[]'),
  ],
  [true, tree('"id":"root"'), tree('"type":"UNKNOWN"')],
  [true, params('"own":{"a":1.50,"b":null}'), params('"own":{"a":1.5}')],
  [true, params('"conditionVariable":12345678.90'), params('"conditionVariable":1.23456789E7')],
  [true, retry('"maximumAttempts":"","backoffCoefficient":3'), retry('"maximumAttempts":3,"backoffCoefficient":3.0')],
  [false, params('"caseValue":"a"'), params('"caseValue":"a "')],
  [false, params('"caseValue":1'), params('"caseValue":1.0')],
  [false, params('"own":{"id":"a"}'), params('"own":{"id":"b"}')],
  [false, tree('"children":[{"type":"IF"},{"type":"FORK"}]'), tree('"children":[{"type":"FORK"},{"type":"IF"}]')],
  [false, "{}", '{"note":"which makes the worker drop it"}'],
])("the same config: %s, for %s and %s", async (isSame, ...texts) => {
  const [one, other] = await Promise.all(texts.map((text) => new Configs().printOf(Buffer.from(text))));
  expect(one === other).toBe(isSame);
});
