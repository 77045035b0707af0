/** One shortest cycle for each group of items that all reach each other. Iterative, since chains can be long. */
export function findCycles<Item>(items: Iterable<Item>, next: (item: Item) => readonly Item[]): Item[][] {
  return stronglyConnected(items, next).flatMap((group) => {
    const cycle = shortestCycle(group[0] as Item, new Set(group), next);
    return cycle ? [cycle] : [];
  });
}

/** Tarjan's algorithm. */
function stronglyConnected<Item>(items: Iterable<Item>, next: (item: Item) => readonly Item[]): Item[][] {
  const groups: Item[][] = [];
  const open: Item[] = [];
  // An open item's position in `open`; infinite once its group is complete.
  const position = new Map<Item, number>();
  const enter = (item: Item) => {
    position.set(item, open.length);
    return { own: open.length, lowest: open.push(item) - 1, successors: next(item).values() };
  };
  for (const start of items) {
    const trail = position.has(start) ? [] : [enter(start)];
    for (let frame = trail.at(-1); frame; frame = trail.at(-1)) {
      const { done, value } = frame.successors.next();
      if (!done) {
        const seen = position.get(value);
        if (seen === undefined) trail.push(enter(value));
        else frame.lowest = Math.min(frame.lowest, seen);
        continue;
      }
      trail.pop();
      const parent = trail.at(-1);
      if (parent && frame.lowest < frame.own) parent.lowest = Math.min(parent.lowest, frame.lowest);
      else {
        const group = open.splice(frame.own);
        for (const member of group) position.set(member, Infinity);
        groups.push(group);
      }
    }
  }
  return groups;
}

function shortestCycle<Item>(
  start: Item,
  group: ReadonlySet<Item>,
  next: (item: Item) => readonly Item[],
): Item[] | undefined {
  const cameFrom = new Map<Item, Item | undefined>([[start, undefined]]);
  for (const item of cameFrom.keys()) {
    for (const successor of next(item)) {
      if (successor === start) {
        const cycle: Item[] = [];
        for (let step: Item | undefined = item; step !== undefined; step = cameFrom.get(step)) cycle.push(step);
        return cycle.reverse();
      }
      if (group.has(successor) && !cameFrom.has(successor)) cameFrom.set(successor, item);
    }
  }
  return undefined;
}
