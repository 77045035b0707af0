// What the live tests' server has besides the standard library, as it lists that. A live test holds the two together.

const listed = (qualifiedName, params, returns) => ({
  name: qualifiedName.split(".").at(-1),
  qualifiedName,
  params,
  returns,
});

export const FUNCTIONS = [
  listed("shop.risk.Grade", ["total: Int", "tags: List<String>"], "{ grade: Float, type: String }"),
  listed("shop.risk.Describe", ["item: { id: Int, tag: String }"], "String"),
  listed("shop.risk.Key", ["row: { id: Int | ρ1 }"], "Int"),
  listed("shop.stock.Grade", ["id: Int"], "Int"),
  listed("shop.stock.Find", ["id: Int", "limit: Optional<Int>"], "Optional<{ id: Int, tag: String }>"),
  listed("shop.stock.Check", ["key: Int | String"], "{ fault: String } | { id: Int }"),
  listed("shop.stock.Count", ["rows: List<{ id: Int }>"], "Map<String, Int>"),
  listed("shop.stock.Now", [], "Int"),
];

const module = (name, inputs, outputs) => ({ name, description: "", version: "0.1", inputs, outputs });

export const MODULES = [
  module("FraudScore", { value: "CString" }, { out: "CInt" }),
  module("Repeat", { text: "CString", times: "CInt" }, { out: "CList(CString)" }),
  // The function `Quote` has this module.
  module("quote-v2", { value: "CInt" }, { out: "CFloat" }),
  module(
    "Survey",
    { value: "CUnion(Map(Int -> CInt, { id: Int, tag: String } -> CProduct(Map(id -> CInt, tag -> CString))))" },
    { out: "CProduct(HashMap(e -> CBoolean, a -> CInt, b -> COptional(CInt), c -> CMap(CString,CInt), d -> CFloat))" },
  ),
];

export const SAVED = {
  "modules.json": { modules: MODULES },
  "namespaces.json": { namespaces: ["shop.risk", "shop.stock", "stdlib.collection", "stdlib.compare", "stdlib.math"] },
  "shop.json": { namespace: "shop", functions: FUNCTIONS },
};

/** The server compiles these, and nothing is found in them. */
export const FITTING = [
  "r = shop.risk.Grade(n, items.tag).grade",
  "r = shop.risk.Grade(n, [])",
  "use shop.risk\nr = Grade(n, [s])",
  "use shop.stock\nuse stdlib.math\nr = Grade(n) + 1",
  "use shop as p\nr = p.stock.Grade(n)",
  "use shop.risk as stock\nr = stock.Describe(item)",
  "r = Describe(item + { more: b })",
  'r = Describe({ id: Now(), tag: "a", more: 1 })',
  "r = Key(item)",
  'r = (Find(n, maybe) ?? { id: 0, tag: "" }).tag',
  "r = Find(1, n when b)",
  "r = [Check(n), Check(s), Check(if (b) n else s)]",
  "r = match Check(n) { { id } -> id, { fault } -> 0 }",
  "r = Count(items)",
  "r = Check(n) with fallback: { id: 1 }",
  "r = filter(items.id, (x: Int | String) => true)",
  "r = FraudScore(s) > 1",
  "use shop.risk\nr = Repeat(s, n)",
  "r = Survey(item).a",
];

/** The server refuses these. By the one finding of each. */
export const UNFITTING = {
  "error contract/plugin-missing": [
    "r = shop.riks.Grade(n, [s])",
    "r = shop.stock.Describe(item)",
    "r = shop.Grade(n)",
    "r = shop.risk.FraudScore(s)",
    "r = Grade(n)",
    "use shop.risk\nuse shop.stock\nr = Grade(n)",
    "use shop.riks\nr = Describe(item)",
    "use shop.riks as k\nr = k.Describe(item)",
    "use shop.stock as k\nr = k.Describe(item)",
    "use nowhere\nr = 1",
  ],
  "error contract/plugin-arguments": [
    "r = shop.risk.Grade([s], n)",
    "r = shop.risk.Grade(n)",
    "r = shop.risk.Grade(n, [s, n])",
    "use shop.stock as k\nr = k.Grade(s)",
    "r = Now(n)",
    "r = Describe({ id: 1 })",
    "r = Describe(either)",
    "r = Describe(Find(n, maybe))",
    "r = Key({ id: s })",
    "r = Find(n, 1)",
    "r = Find(n when b, maybe)",
    "r = Check(b)",
    "r = Count(item)",
    "r = Now() with fallback: s",
    "r = abs(Describe(item))",
    "r = abs(1.5)",
    "r = abs((x: Int) => x)",
    "r = filter(items.id, b)",
    "r = filter(items.id, (x) => x + 1)",
    "r = filter(items.id, (x, y) => true)",
    "r = filter(items.id, (x: String) => true)",
    "r = filter(items.tag, (x) => true)",
  ],
  "error constellation/unknown-field": ["r = shop.risk.Grade(n, []).score"],
  "error constellation/type-mismatch": ["r = not Now()", "r = Find(n, maybe).id", "r = map(items.id, (x) => x.id)"],
  "error constellation/match": ["r = match Check(n) { { id } -> id }"],
  // The server lists no function without a namespace, so these rest on its modules.
  "warning contract/plugin-missing": [
    "r = Nope(n)",
    "use shop.stock\nr = Describe(item)",
    "use shop.risk as k\nr = Key(item)",
  ],
  "warning contract/plugin-arguments": [
    "r = FraudScore(n)",
    "r = Repeat(s)",
    "r = Repeat(s, b)",
    "r = abs(Repeat(s, n))",
    "r = Survey(s)",
  ],
  "warning constellation/unknown-field": ["r = Survey(n).f"],
};
