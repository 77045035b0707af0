import { it as foldersAbove } from "./start-BN6mBizf.js";

// src/model/footprint.ts
function pointerFormatOf(file, footprints) {
	return footprints.find(({ pointer }) => file.endsWith(pointer));
}
function pointersTo(path, footprints) {
	return [path, ...foldersAbove(path)].flatMap((data) => footprints.map(({ pointer }) => data + pointer));
}

export { pointersTo as n, pointerFormatOf as t };