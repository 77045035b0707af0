import fs from "node:fs";
import path from "node:path";
import { inject } from "vitest";

export const newFolder = (prefix) => fs.mkdtempSync(path.join(inject("scratch"), `${prefix}-`));

/** Nothing of the developer's or the CI runner's own set-up reaches a test. */
export const CLEAN_ENV = {
  PATH: process.env.PATH,
  SystemRoot: process.env.SystemRoot,
  HOME: newFolder("home"),
  PIPEGATE_DEBUG: "1",
  GIT_CONFIG_NOSYSTEM: "1",
  GIT_AUTHOR_NAME: "pipegate tests",
  GIT_AUTHOR_EMAIL: "tests@example.com",
  GIT_COMMITTER_NAME: "pipegate tests",
  GIT_COMMITTER_EMAIL: "tests@example.com",
};
