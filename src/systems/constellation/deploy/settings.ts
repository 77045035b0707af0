import { duration } from "../../../syntax/duration.ts";
import {
  boolean,
  described,
  integer,
  list,
  number,
  object,
  oneOf,
  type ValueOf,
  type ValuesOf,
  withDefault,
} from "../../../syntax/shape.ts";

const fraction = number({ min: 0, max: 1 });

const canary = object({
  "initial-weight": described("The share of requests that the new version gets first.", withDefault(fraction, 0.05)),
  steps: described("The shares that follow.", withDefault(list(fraction), [0.25, 0.5, 1])),
  window: described("How long each share is watched.", withDefault(duration, "5m")),
  "error-threshold": described("The share of failed requests that ends the canary.", withDefault(fraction, 0.05)),
  "latency-threshold": described("The 99th percentile of latency that ends the canary.", duration),
  "min-requests": described("The requests needed to judge each share.", withDefault(integer({ min: 1 }), 10)),
  "when-idle": described(
    "What to do when a share has too few requests by the end of its window and the timeout.",
    withDefault(oneOf("roll-back", "promote"), "roll-back"),
  ),
});

export type CanarySettings = ValueOf<typeof canary>;

export const settings = {
  canary: described("Moves a changed pipeline's traffic over in steps.", canary),
  prune: described("Deletes the images that preflights leave. Needs an Admin key.", withDefault(boolean, false)),
};

export type Settings = ValuesOf<typeof settings>;
