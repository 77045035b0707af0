import type { Footprint } from "../../model/footprint.ts";

export const footprint: Footprint = {
  folder: ".dvc",
  manifests: ["dvc.yaml", "dvc.lock"],
  pointer: ".dvc",
  // An output's `hash` names the algorithm.
  hashAt: "outs.*.md5",
};
