import { n as REAL_HOST, t as Variables } from "./variables-BoqLyAmB.js";

// src/deploy/access.ts
function accessOf({ env, host = REAL_HOST, onSecret, onVariable }, home, environment) {
	return {
		env,
		host,
		variables: new Variables(env, onSecret, onVariable),
		environment,
		home
	};
}

export { accessOf as t };