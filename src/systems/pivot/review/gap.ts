import type { Location } from "../../../syntax/source.ts";
import { code } from "../../../util/words.ts";
import type { Unknown } from "./python/values.ts";

/** Something that only running the code would tell. */
export interface Gap {
  location: Location;
  /** Completes "… is incomplete, because". */
  cause: string;
  /** Set when Python would fail there. */
  failure?: string;
}

export function gapOf({ location, text, failure }: Unknown): Gap {
  return { location, failure, cause: `it depends on ${code(text)}, which only running the code would tell` };
}
