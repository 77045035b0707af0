export function demand(promise, isKept, otherwise) {
  if (!isKept) throw Object.assign(new Error(otherwise), { promise });
}

/** How files differ from a content, if they do. Of the other `names`, only what someone wrote by hand may be there. */
export function differenceOf(files, content, names) {
  const wrong = Object.keys(content).find((name) => files[name] !== content[name]);
  if (wrong) return files[wrong] === undefined ? `lacks ${wrong}` : `has another ${wrong}`;
  const left = names.find((name) => name in files && !(name in content) && !/^(theirs|drift):/m.test(files[name]));
  return left && `still has ${left}`;
}
