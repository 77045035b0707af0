import fs from "node:fs";
import path from "node:path";

// src/snapshot/state-folder.ts
const STATE_FOLDER = ".pipegate";
function makeStateFolder(home) {
	const folder = path.join(home, STATE_FOLDER);
	if (fs.mkdirSync(folder, { recursive: true })) fs.writeFileSync(path.join(folder, ".gitignore"), "*\n");
	return folder;
}

export { makeStateFolder as n, STATE_FOLDER as t };