import type { Offer } from "../../../../model/registry.ts";
import { cached } from "../../../../util/collections.ts";
import { type Type, UNKNOWN } from "../check/type.ts";
import { parseListedType } from "./listed-type.ts";
import type { Callee } from "./lookup.ts";

export interface Signature {
  /** Absent when the registry gives none. */
  parameters?: readonly { name: string; type: Type }[];
  isOrdered: boolean;
  result: Type;
  /** The registry's texts that are no type. */
  unreadable: readonly string[];
}

const signatures = new WeakMap<Offer, Signature>();

export function signatureOf({ offer, guess }: Callee): Signature {
  return cached(signatures, offer, () => {
    const unreadable: string[] = [];
    function typeOf(text: string | undefined): Type {
      const type = text ? parseListedType(text) : UNKNOWN;
      if (text && !type) unreadable.push(text);
      return type ?? UNKNOWN;
    }
    // A module wraps its result in a named output. Of several outputs, the compiler takes any one.
    const returns = offer.returns ?? (guess === "module" && offer.outputs?.length === 1 ? offer.outputs[0]?.type : "");
    return {
      parameters: offer.parameters?.map(({ name, type }) => ({ name, type: typeOf(type) })),
      isOrdered: guess !== "module" || offer.parameters?.length === 1,
      // An open record may have any further field.
      result: returns?.includes("ρ") ? UNKNOWN : typeOf(returns),
      unreadable,
    };
  });
}
