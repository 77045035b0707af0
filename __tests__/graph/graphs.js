// Small DVC files, and short views of a graph.

/** A `dvc.yaml` with one stage. */
export function pipeline(name, deps, outs, rest) {
  return { stages: { [name]: { cmd: "run", deps, outs, ...rest } } };
}

/** A `.dvc` file whose hash is made of `digit`. */
export function pointer(path, digit = "a") {
  return { outs: [{ md5: digit.repeat(32), hash: "md5", path }] };
}

export function namesOf({ components }) {
  return components.map(({ name }) => name);
}

/** Each edge as "producer -> reader", sorted. */
export function edgesOf({ components, edges }, label = ({ name }) => name) {
  const labels = new Map(components.map((component) => [component.id, label(component)]));
  return edges.map(({ from, to }) => `${labels.get(from)} -> ${labels.get(to)}`).sort();
}
