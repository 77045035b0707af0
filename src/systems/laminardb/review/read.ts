import type { FileModel } from "../../../model/component.ts";
import type { Decoded } from "../../../syntax/decode.ts";
import type { Dialect } from "../../../syntax/dialect.ts";
import { FindingLog } from "../../../syntax/finding.ts";
import { child } from "../../../syntax/node.ts";
import { parse } from "../../../syntax/parse.ts";
import { code } from "../../../util/words.ts";
import { Catalog } from "./catalog.ts";
import { checkAi } from "./checks/ai.ts";
import { checkCluster } from "./checks/cluster.ts";
import { checkColumnUses } from "./checks/column-uses.ts";
import { checkColumns } from "./checks/columns.ts";
import { checkConnector, usesOf } from "./checks/connectors.ts";
import { checkEntry } from "./checks/entries.ts";
import { checkInputs } from "./checks/inputs.ts";
import { checkNames } from "./checks/names.ts";
import { checkQueries } from "./checks/queries.ts";
import { checkServer } from "./checks/server.ts";
import { checkStorage } from "./checks/storage.ts";
import { componentsOf, type Detail } from "./components.ts";
import { loadConfig } from "./toml/load.ts";
import { ExpandedSource } from "./toml/variables.ts";

const DIALECT: Dialect = { format: "toml", refusesUtf16: true };

export async function readConfig({ source: written, problem }: Decoded): Promise<FileModel<Detail>> {
  if (problem) return { source: written, readable: false, findings: [problem], components: [] };
  const source = new ExpandedSource(written);
  const parsed = await parse({ source }, DIALECT);
  const [root] = parsed.roots;
  if (!root) return { ...parsed, components: [] };

  const log = new FindingLog(source, parsed.findings);
  const config = loadConfig(root, source, log);
  checkServer(child(config, "server"), log);
  checkCluster(config, log);
  checkStorage(config, log);
  checkAi(config, log);

  const catalog = new Catalog(config, source, log);
  const { entries, definitions } = catalog;
  for (const entry of entries) checkEntry(entry, log);
  for (const definition of definitions) {
    checkConnector(definition, log);
    checkColumns(definition, log);
  }
  checkNames(definitions, log);
  checkQueries(definitions, log);
  checkInputs(definitions, log);
  checkColumnUses(definitions, log);

  return {
    ...parsed,
    findings: log.findings,
    components: componentsOf(config, catalog, source),
    uses: definitions.flatMap((definition) => usesOf(definition, log)),
    skipped: [
      ...source.wholeLines
        .slice(0, 1)
        .map(({ reference }) => ({ name: "schema", reason: `${code(reference)} stands for whole lines` })),
      ...(catalog.complete ? [] : [{ name: "references", reason: "a variable or a syntax error may hide names" }]),
    ],
  };
}
