/** The node said no, or did the wrong thing. Trying again would not help. */
export class Rejected extends Error {}

/** The node is busy or did not answer, so it may or may not have acted. */
export class Unsettled extends Error {}

/** No connection was made, so the node surely did not act. */
export class Unreachable extends Unsettled {}
