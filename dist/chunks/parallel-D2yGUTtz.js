// src/util/parallel.ts
const MOST_AT_ONCE = 32;
async function inParallel(items, work, most = MOST_AT_ONCE) {
	const results = [];
	const errors = [];
	let next = 0;
	async function worker() {
		while (next < items.length && errors.length === 0) {
			const index = next++;
			try {
				results[index] = await work(items[index]);
			} catch (error) {
				errors.push(error);
			}
		}
	}
	await Promise.all(Array.from({ length: Math.min(most, items.length) }, worker));
	if (errors.length > 0) throw errors[0];
	return results;
}

export { inParallel as t };