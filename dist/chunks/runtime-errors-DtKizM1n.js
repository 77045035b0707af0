// src/model/runtime-errors.ts
var Rejected = class extends Error {};
var PartlyQueued = class extends Rejected {};
var Unsettled = class extends Error {};
var Unreachable = class extends Unsettled {};
var Busy = class extends Unsettled {};

export { Unsettled as a, Unreachable as i, PartlyQueued as n, Rejected as r, Busy as t };