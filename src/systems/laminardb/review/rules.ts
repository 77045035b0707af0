export const rules: Readonly<Record<string, string>> = {
  "laminardb/unknown-key": "The server ignores a key.",
  "laminardb/unknown-value": "The server takes a misspelled mode or discovery strategy for its default.",
  "laminardb/ignored-definitions":
    "A misspelled table such as `[[pipelines]]`, or a misplaced `sql`, hides what it defines.",
  "laminardb/variable-in-comment":
    "A comment has a variable without a fallback, which the server demands all the same.",
  "laminardb/variable-form": "A connector option has a variable in a form that the server cannot resolve.",
  "laminardb/address": "A listener's address is no IP address and port, or opens pgwire to other hosts unprotected.",
  "laminardb/credentials": "The console token or a pgwire password is too short or malformed.",
  "laminardb/tls": "Some of the keys for TLS are set and others are not.",
  "laminardb/cluster": "Cluster mode lacks something that it needs.",
  "laminardb/storage":
    "The state backend, the state tier or a store's URL cannot work. A warning for an older server's backend.",
  "laminardb/ai": "A model or a provider is incomplete, or names one that does not exist.",
  "laminardb/name": "A name cannot stand in SQL, is reserved, or has capitals and is read by a query.",
  "laminardb/duplicate-name": "Two objects, or two columns of one, have the same name.",
  "laminardb/sink-input": "A `[[sink]]` reads something other than a `[[pipeline]]`.",
  "laminardb/missing-property": "A stock connector lacks a property that it does not start without.",
  "laminardb/refused-property":
    "A stock connector does not start with a property, or with two together. A warning where 0.27.1 lists more than it implements.",
  "laminardb/nested-property": "A dotted property key has no quotes, so it makes a table instead of an option.",
  "laminardb/delivery": "A sink sets `delivery`, which no connector reads.",
  "laminardb/columns": "A lookup, or a source whose schema cannot be discovered, has no columns.",
  "laminardb/column-type": "A column has a type that the server does not support.",
  "laminardb/primary-key": "A lookup's primary key is not exactly one of its columns.",
  "laminardb/watermark": "A watermark's column is missing or no timestamp. A warning for a date or an integer.",
  "laminardb/whole-seconds": "The server cuts a watermark delay or a cache's TTL to whole seconds.",
  "laminardb/sql-syntax":
    "SQL has an unclosed quotation or bracket, an unfinished clause, or is not what its place calls for.",
  "laminardb/unfed-query": "A query names its input in a way that the server does not see, so it gets no rows.",
  "laminardb/unplannable-query": "A query has a form that the server parses but does not start with.",
  "laminardb/unknown-column": "A query names a column that its input does not have.",
  "laminardb/unbounded-query": "A stream joins, sorts or looks ahead without a bound.",
};
