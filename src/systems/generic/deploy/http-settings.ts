import {
  anything,
  described,
  map,
  object,
  oneOf,
  required,
  text,
  type ValuesOf,
  withDefault,
} from "../../../syntax/shape.ts";
import { verifyFields } from "./verify-settings.ts";

export const settings = {
  reload: described(
    "The request that makes a node reload.",
    required(
      object({
        method: withDefault(oneOf("POST", "PUT", "PATCH", "GET"), "POST"),
        path: described(
          "Added to each node's URL. With body: file, {file} is the file's published path.",
          required(text()),
        ),
        body: described("Whether each file is sent as the request's body.", withDefault(oneOf("none", "file"), "none")),
        "content-type": described("Of the body. Default: by the file's extension.", text()),
        expect: described("Values that the JSON reply must have, such as { ok: true }.", map(anything)),
      }),
    ),
  ),
  verify: described("How to prove what a node runs.", object({ ...verifyFields, path: required(verifyFields.path) })),
};

export type Settings = ValuesOf<typeof settings>;
