/** Faults that a release once had, each as an expression of the source and what it was in effect. */
export const OLD_FAULTS = {};
