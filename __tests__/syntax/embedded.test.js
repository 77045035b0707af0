import fc from "fast-check";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { EmbeddedSource } from "../../src/syntax/embedded.ts";
import { child } from "../../src/syntax/node.ts";
import { parse } from "../../src/syntax/parse.ts";
import { Source } from "../../src/syntax/source.ts";

const text = fc
  .array(fc.constantFrom("a", "bc", " ", "  ", "\n", "\n\n", "\t", "'", '"', "\\", "#", ": ", "é", "😀", "\\n"), {
    maxLength: 25,
  })
  .map((parts) => parts.join(""));
const style = fc.constantFrom("PLAIN", "QUOTE_SINGLE", "QUOTE_DOUBLE", "BLOCK_LITERAL", "BLOCK_FOLDED");

async function embed(outer, key) {
  const { roots } = await parse({ source: outer });
  return new EmbeddedSource(outer, child(roots[0], key));
}

test("a character of a scalar is found where it is written, in every style and through two levels", async () => {
  const property = fc.asyncProperty(
    text,
    text,
    style,
    style,
    fc.boolean(),
    async (before, after, one, other, isWindows) => {
      const written = (key, value, defaultStringType) =>
        stringify({ [key]: value }, { defaultStringType, defaultKeyType: "PLAIN", lineWidth: 24, minContentWidth: 8 });
      const whole = written("outer", written("inner", `${before}@${after}`, one), other);
      const source = new Source("a.yml", isWindows ? whole.replaceAll("\n", "\r\n") : whole);
      const inner = await embed(await embed(source, "outer"), "inner");
      expect(inner.position(inner.text.indexOf("@"))).toEqual(source.position(source.text.indexOf("@")));
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 400 });
});
