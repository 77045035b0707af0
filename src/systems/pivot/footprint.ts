import type { Footprint } from "../../model/footprint.ts";

export const footprint: Footprint = {
  folder: ".pivot",
  manifests: ["pivot.yaml", "pivot.yml"],
  pointer: ".pvt",
  hashAt: "hash",
};
