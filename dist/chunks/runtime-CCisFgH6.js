// src/model/runtime.ts
function outgoing({ from, leftovers }) {
	return from ? [from, ...leftovers] : [...leftovers];
}

export { outgoing as t };