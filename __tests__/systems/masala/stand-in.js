// Masala's config service as its source has it, in the words of ASP.NET's console log.
import fs from "node:fs";
import { onTestFinished } from "vitest";
import { serve } from "../../support/loopback.js";
import { Project } from "../../support/project.js";
import { sha256 } from "../../support/service.js";

export const DOMAINS = "masala_domains.yaml";
export const SETTINGS = "masala_config.json";

/**
 * It watches the file itself, and so misses a rename.
 * A text with "unloadable" fails to load. Set `isHung` for one that does nothing more.
 */
export async function startMasala(files) {
  const disk = new Project(files);
  const masala = { disk, lines: [], running: undefined, settings: undefined, starts: 0, isHung: false };
  const say = (level, ...texts) =>
    masala.lines.push(
      `${level}: TicketMasala.Web.Engine.GERDA.Configuration.DomainConfigurationService[0]`,
      ...texts.map((text) => `      ${text}`),
    );
  let [file, seen] = [];
  const stamp = () => fs.fstatSync(file, { bigint: true }).mtimeNs;

  function load() {
    const text = disk.read(DOMAINS).replace(/^\ufeff/, "");
    if (text.includes("unloadable"))
      return say(
        "fail",
        `Failed to load domain configuration from /app/${DOMAINS}`,
        "System.NullReferenceException: No object.",
      );
    masala.running = text;
    say("info", `Loaded domain configuration version ${sha256(text)} with 1 domains`);
  }

  const settingsStamp = () => fs.statSync(disk.path(SETTINGS), { bigint: true }).mtimeNs;
  let seenSettings;
  const poll = () => {
    if (masala.isHung || (stamp() === seen && settingsStamp() === seenSettings)) return;
    if (settingsStamp() !== seenSettings) say("info", `Configuration change detected: Changed /app/${SETTINGS}`);
    [seen, seenSettings] = [stamp(), settingsStamp()];
    if (masala.running?.includes("config_reload_enabled: false"))
      return say("warn", "Configuration reload is disabled");
    say("info", "Reloading domain configuration...");
    load();
  };
  masala.stop = () => {
    masala.isHung = true;
    say("info", "Application is shutting down...");
  };
  masala.start = () => {
    if (file) fs.closeSync(file);
    file = fs.openSync(disk.path(DOMAINS), "r");
    [seen, seenSettings] = [stamp(), settingsStamp()];
    const settings = disk.read(SETTINGS);
    Object.assign(masala, { running: undefined, isHung: false, settings, starts: masala.starts + 1 });
    load();
    say("info", `File watcher enabled for /app/${DOMAINS}`);
  };
  masala.start();

  const log = new Project();
  masala.print = () => masala.lines.join("\n");
  masala.flush = () => {
    poll();
    log.write({ draft: masala.print() });
    fs.renameSync(log.path("draft"), log.path("log"));
  };
  masala.flush();
  const watcher = setInterval(masala.flush, 2);
  onTestFinished(() => {
    clearInterval(watcher);
    fs.closeSync(file);
  });
  const url = await serve(() => {
    masala.start();
    masala.flush();
    return [200];
  });
  const restart = `http.get("${url}", { agent: false }, (reply) => reply.resume())`;
  return Object.assign(masala, {
    logs: { command: ["cat", log.path("log")] },
    restart: { command: [process.execPath, "-e", restart] },
  });
}
