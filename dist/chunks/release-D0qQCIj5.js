import { $ as relativeTo } from "./start-D5nZVYs1.js";

// src/model/release.ts
function publishedPath(release, file) {
	return relativeTo(release.content.root, file);
}
function bytesOf(release, file) {
	return release.files.get(publishedPath(release, file));
}

export { publishedPath as n, bytesOf as t };