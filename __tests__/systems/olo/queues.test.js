// The worker picks a file by its queue's name.
import { describe, expect, test } from "vitest";
import { Project } from "../../support/project.js";
import { changesOf, checkFiles, configOf, fieldsOf, planEdits } from "../../support/review.js";
import { config, pipeline } from "./configs.js";

const named = (name) => config({}, { pipelines: { [name]: pipeline({ name, workflowId: name }) } });
const [CHAT, MAIL, EMPTY] = [named("chat"), named("mail"), { version: "2.0", pipelines: {} }];
const FILES = { "w/chat.json": CHAT, "w/mail.json": MAIL, "w/off.json": EMPTY };
const TARGET = configOf({ kind: "olo", files: ["w/**"], root: "w" });
const moved = (from, to) => ({ [from]: null, [to]: FILES[from] });

describe("a plan", () => {
  test.each([
    ["a renamed file", moved("w/chat.json", "w/talk.json"), ["chat.json -> talk.json"]],
    ["a file put away", moved("w/chat.json", "w/old/chat.json"), ["chat.json -> old/chat.json"]],
    ["a renamed file without pipelines", moved("w/off.json", "w/out.json"), ["off.json -> out.json"]],
    [
      "swapped files",
      { "w/chat.json": MAIL, "w/mail.json": CHAT },
      ["mail.json -> chat.json", "chat.json -> mail.json"],
    ],
  ])("shows %s", async (_, edits, expected) => {
    const fields = fieldsOf(await planEdits({ ...TARGET, ...FILES }, edits));
    expect(fields.map((field) => field.split(": ")[1]).sort()).toEqual(expected.sort());
  });

  test("says which queue loses its pipeline, without a pipegate.yml too", async () => {
    const report = await planEdits(FILES, moved("w/chat.json", "w/talk.json"));
    expect(changesOf(report)).toEqual(["modified pipeline chat"]);
    expect(report.changes[0].breaks).toEqual(["The queue `chat` no longer runs it."]);
  });

  test("takes a folder that moves whole for no change", async () => {
    const files = { ...configOf({ kind: "olo", files: ["*/*.json"], root: "." }), "w/chat.json": CHAT };
    expect((await planEdits(files, moved("w/chat.json", "v/chat.json"))).changes).toEqual([]);
  });
});

describe("detection", () => {
  test("gives each folder one target, with a fallback that has no tree", async () => {
    const files = { "chat.json": CHAT, "default.json": EMPTY, "w/mail.json": MAIL, "w/default.json": { port: 80 } };
    const { targets } = await checkFiles(files);
    expect(Object.fromEntries(targets.map(({ name, files }) => [name, files]))).toEqual({ olo: 2, "olo-w": 1 });
  });

  test("still answers to the name that a file's own target had", async () => {
    const report = await new Project(FILES).report(["check", "--target", "olo-w-mail"]);
    expect(report).toMatchObject({ status: 0, targets: [{ name: "olo-w-mail", kind: "olo" }] });
  });
});
