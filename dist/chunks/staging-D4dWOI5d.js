import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { L as unique, it as foldersAbove } from "./start-BN6mBizf.js";

// src/deploy/io/staging.ts
const LONG_AGO = /* @__PURE__ */ new Date("2001-01-01");
function stage({ files, executables }) {
	const holder = fs.mkdtempSync(path.join(os.tmpdir(), "pipegate-"));
	const folder = path.join(holder, "files");
	const remove = () => fs.rmSync(holder, {
		recursive: true,
		force: true
	});
	try {
		for (const name of unique([".", ...[...files.keys()].flatMap((file) => [...foldersAbove(file)].reverse())])) {
			fs.mkdirSync(path.join(folder, name));
			fs.chmodSync(path.join(folder, name), 493);
		}
		for (const [name, bytes] of files) writeUnread(path.join(folder, name), bytes, executables.has(name) ? 493 : 420);
	} catch (error) {
		remove();
		throw error;
	}
	const wasRead = () => [...files.keys()].some((name) => isRead(path.join(folder, name))) || !notesReads(path.join(holder, "probe"));
	return {
		folder,
		holder,
		wasRead,
		remove
	};
}
function writeUnread(file, bytes, mode) {
	fs.writeFileSync(file, bytes);
	fs.chmodSync(file, mode);
	fs.utimesSync(file, LONG_AGO, /* @__PURE__ */ new Date());
}
function isRead(file) {
	const stat = fs.statSync(file, { throwIfNoEntry: false });
	return !stat || stat.nlink > 1 || stat.atime > LONG_AGO;
}
function notesReads(probe) {
	writeUnread(probe, "probe", 384);
	fs.readFileSync(probe);
	return isRead(probe);
}

export { stage as n, writeUnread as r, isRead as t };