import { C as Graph, f as compareReadings, p as changesOf } from "./core-Cv597jHQ.js";

// src/deploy/rollout/transition.ts
function transitionOf(outline) {
	return {
		...outline,
		changes: compareReadings(readingBefore(outline), outline.to.reading).comparisons
	};
}
function describeTransition(transition, policy) {
	const sides = {
		before: readingBefore(transition),
		after: transition.to.reading
	};
	const graphs = Object.values(sides).map((reading) => new Graph([reading], reading.context.files));
	return changesOf(transition.changes, sides, graphs, policy);
}
function outgoing({ from, leftovers }) {
	return from ? [from, ...leftovers] : [...leftovers];
}
function readingBefore({ from, to }) {
	return from?.reading ?? {
		...to.reading,
		models: []
	};
}

export { outgoing as n, transitionOf as r, describeTransition as t };