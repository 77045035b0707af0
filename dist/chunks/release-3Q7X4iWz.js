import { st as relativeTo } from "./start-BN6mBizf.js";

// src/model/release.ts
function publishedPath(release, file) {
	return relativeTo(release.content.root, file);
}
function bytesOf(release, file) {
	return release.files.get(publishedPath(release, file));
}
function asWritten(release) {
	return release.written ?? release;
}
function haveSameFiles({ files }, other) {
	return files.size === other.files.size && [...files].every(([name, bytes]) => other.files.get(name)?.equals(bytes));
}

export { publishedPath as i, bytesOf as n, haveSameFiles as r, asWritten as t };