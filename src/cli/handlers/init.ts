import { type InitResult, init } from "../../commands/init.ts";
import { renderJson } from "../../report/json.ts";
import { page, type Style, styleOf } from "../../report/text/style.ts";
import { listOf } from "../../util/words.ts";
import type { Handler } from "../invocation.ts";

export const handle: Handler = async ({ workspace, selection, flags, format, colour }) => {
  const result = await init(workspace, { config: selection.config, action: flags.action });
  return { output: format === "json" ? renderJson(result) : renderText(result, styleOf(colour)), ok: true };
};

function renderText({ targets, files, notices }: InitResult, style: Style): string {
  const width = Math.max(...files.map(({ path }) => path.length));
  return page(
    targets.map(({ name, kind, files }) => `${style.bold(name)} ${style.dim(`(${kind}): ${listOf(files, "and", 3)}`)}`),
    files.map(({ path, action, purpose }) =>
      action === "written"
        ? `${style.green("wrote")} ${style.plain(path.padEnd(width))}  ${style.dim(purpose)}`
        : `${style.yellow("kept ")} ${style.plain(path)}`,
    ),
    notices.map(style.plain),
  );
}
