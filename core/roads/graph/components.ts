// Strongly connected components.
import type { Pacer } from '../pacer.ts';

export interface Digraph {
  first: Int32Array;
  heads: Int32Array;
}

export interface Components {
  /** Per node, one member of its component. */
  component: Int32Array;
  /** The nodes, component by component, each after all that it leads to. */
  sinksFirst: Int32Array;
}

const STEPS_PER_SLICE = 200_000;

/** Tarjan's algorithm, without recursion. */
export async function strongComponents({ first, heads }: Digraph, pacer: Pacer): Promise<Components> {
  const count = first.length - 1;
  const component = new Int32Array(count).fill(-1);
  const [order, low, open, trail, sinksFirst] = Array.from({ length: 5 }, () => new Int32Array(count));
  const next = first.slice();
  let [visited, openCount, closed, depth, root] = [0, 0, 0, 0, 0];
  const enter = (node: number): void => {
    order[node] = low[node] = ++visited;
    open[openCount++] = trail[depth++] = node;
  };
  await pacer.repeat(() => {
    for (let step = 0; step < STEPS_PER_SLICE && (depth > 0 || root < count); step++) {
      if (depth === 0) {
        if (order[root++] === 0) enter(root - 1);
        continue;
      }
      const node = trail[depth - 1];
      if (next[node] < first[node + 1]) {
        const head = heads[next[node]++];
        if (order[head] === 0) enter(head);
        else if (component[head] < 0) low[node] = Math.min(low[node], order[head]);
        continue;
      }
      if (--depth > 0) low[trail[depth - 1]] = Math.min(low[trail[depth - 1]], low[node]);
      while (low[node] === order[node] && component[node] < 0) {
        sinksFirst[closed] = open[--openCount];
        component[sinksFirst[closed++]] = node;
      }
    }
    return depth === 0 && root === count;
  });
  return { component, sinksFirst };
}

/** Per component, whether it can be reached from one of the `cores`, and whether it leads to one. */
export function linksWith(
  { first, heads }: Digraph,
  { component, sinksFirst }: Components,
  cores: Uint8Array,
): { isReached: Uint8Array; leadsBack: Uint8Array } {
  const [isReached, leadsBack] = [cores.slice(), cores.slice()];
  for (let index = 0; index < sinksFirst.length; index++) {
    const low = sinksFirst[index];
    const high = sinksFirst[sinksFirst.length - 1 - index];
    for (let arc = first[low]; arc < first[low + 1]; arc++)
      leadsBack[component[low]] |= leadsBack[component[heads[arc]]];
    for (let arc = first[high]; arc < first[high + 1]; arc++)
      isReached[component[heads[arc]]] |= isReached[component[high]];
  }
  return { isReached, leadsBack };
}
