import type { Files } from "../snapshot/files.ts";
import type { Component, FileModel } from "./component.ts";
import type { Target } from "./config.ts";
import type { Context } from "./kind.ts";

/** Some or all of a target's files at one revision, as its kind understands them. */
export interface Reading {
  target: Target;
  context: Context;
  models: readonly FileModel[];
  /** The files that were opened and could not be checked, such as templates, each with the reason. */
  unchecked?: ReadonlyMap<string, string>;
  /** Where the schema and the registry are, when not beside the files: a rollback meets today's contracts. */
  contractFiles?: Files;
  /** The files have the values of `deploy.variables`, and so no placeholders. */
  isFilled?: boolean;
}

export function componentsOf({ models }: Reading): Component[] {
  return models.flatMap((model) => model.components);
}

export function fileOf(component: Component): string {
  return component.location.source.file;
}

/** The files that went into a model. */
export function filesOf({ source, inputs = [] }: FileModel): string[] {
  return [source.file, ...inputs];
}
