/** The node said no, or did the wrong thing. Trying again would not help. */
export class Rejected extends Error {}

/** It said no to one part, and has yet to load those before it. */
export class PartlyQueued extends Rejected {}

/** The node did not answer, or not for itself, so it may or may not have acted. */
export class Unsettled extends Error {}

/** No connection was made, so the node surely did not act. */
export class Unreachable extends Unsettled {}

/** The node is still at an earlier reload, and did not take this one. */
export class Busy extends Unsettled {}
