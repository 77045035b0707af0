// Pieces of a server's file. Their connectors make up rows or use the working directory, so a real server can run them.
const pairs = (fields) =>
  Object.entries(fields)
    .map(([key, value]) => `${JSON.stringify(key)} = ${JSON.stringify(value)}\n`)
    .join("");

const schema = (table, columns) =>
  Object.entries(columns)
    .map(([name, type]) => `[[${table}.schema]]\n${pairs({ name, type })}`)
    .join("");

/** Rows of `seq`, `ts_ms` and `value`. */
export const generator = (name, properties = {}) =>
  `[[source]]\nname = "${name}"\nconnector = "generator"\n[source.properties]\n${pairs({ "rows.per.second": 50, ...properties })}`;

export const source = (name, columns = { id: "BIGINT", ts: "TIMESTAMP" }, extra = "") =>
  `[[source]]\nname = "${name}"\nconnector = "files"\n[source.properties]\npath = "./in"\n${extra}\n${schema("source", columns)}`;

export const lookup = (name, fields = { primary_key: ["id"] }, columns = { id: "BIGINT", label: "VARCHAR" }) =>
  `[[lookup]]\nname = "${name}"\nconnector = "static"\n${pairs(fields)}${schema("lookup", columns)}`;

export const pipeline = (name, sql) => `[[pipeline]]\nname = "${name}"\nsql = ${JSON.stringify(sql)}\n`;

export const sink = (name, input, properties = {}) =>
  `[[sink]]\nname = "${name}"\npipeline = "${input}"\nconnector = "files"\n[sink.properties]\n${pairs({ path: `./out-${name}`, format: "json", ...properties })}`;

export const script = (sql) => `sql = '''\n${sql}\n'''\n`;
