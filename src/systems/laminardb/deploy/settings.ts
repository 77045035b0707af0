import { boolean, described, type ValuesOf, withDefault } from "../../../syntax/shape.ts";

export const settings = {
  "allow-pause": described(
    "Whether a deploy may stop and start every pipeline, as a change to a source, sink or lookup needs.",
    withDefault(boolean, false),
  ),
  checkpoint: described("Whether a checkpoint must succeed before anything changes.", withDefault(boolean, true)),
};

export type Settings = ValuesOf<typeof settings>;
