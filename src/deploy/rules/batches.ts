/** A share is rounded down, and is at least one node. The last size repeats. */
export function batchesOf<Node>(nodes: readonly Node[], sizes: readonly string[], total = nodes.length): Node[][] {
  const batches: Node[][] = [];
  for (let start = 0; start < nodes.length; ) {
    const written = sizes[Math.min(batches.length, sizes.length - 1)] ?? "1";
    const amount = Number.parseInt(written, 10);
    const size = written.endsWith("%") ? Math.max(1, Math.floor((total * amount) / 100)) : amount;
    batches.push(nodes.slice(start, start + size));
    start += size;
  }
  return batches;
}
