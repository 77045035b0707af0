import { L as foldersAbove } from "./start-DHjg1DnX.js";

// src/util/pointers.ts
const SUFFIXES = [".dvc", ".pvt"];
function isPointer(file) {
	return SUFFIXES.some((suffix) => file.endsWith(suffix));
}
function pointersTo(path) {
	return [path, ...foldersAbove(path)].flatMap((data) => SUFFIXES.map((suffix) => data + suffix));
}

export { pointersTo as n, isPointer as t };