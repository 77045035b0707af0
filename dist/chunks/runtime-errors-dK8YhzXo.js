// src/model/runtime-errors.ts
var Rejected = class extends Error {};
var Unsettled = class extends Error {};
var Unreachable = class extends Unsettled {};

export { Unreachable as n, Unsettled as r, Rejected as t };