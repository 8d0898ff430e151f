// Hands out nodes in rising order. Only nodes above the last one taken may be added, which is all that a climb needs.
import { Flat } from '../common/arrays';
import { takeZeroed } from './arena';

let words = changetype<Flat<u64>>(0);
/** A bit for each word that holds a node. */
let summary = changetype<Flat<u64>>(0);
let cursor = 0;
let waiting = 0;

export function openQueue(nodeCount: i32): void {
  words = takeZeroed<u64>((nodeCount >> 6) + 1);
  summary = takeZeroed<u64>((nodeCount >> 12) + 1);
}

// biome-ignore lint/complexity/noStaticOnlyClass: the linter reads @inline only on methods.
export class RankQueue {
  @inline
  static isEmpty(): bool {
    return waiting === 0;
  }

  /** True if the node was not waiting yet. */
  @inline
  static add(node: i32): bool {
    const word = words[node >> 6];
    const bit = u64(1) << u64(node);
    if (word & bit) return false;
    words[node >> 6] = word | bit;
    summary[node >> 12] = summary[node >> 12] | (u64(1) << u64(node >> 6));
    if (waiting++ === 0 || node >> 12 < cursor) cursor = node >> 12;
    return true;
  }

  @inline
  static take(): i32 {
    while (summary[cursor] === 0) cursor++;
    const index = (cursor << 6) + i32(ctz(summary[cursor]));
    const word = words[index];
    words[index] = word & (word - 1);
    if (words[index] === 0) summary[cursor] = summary[cursor] & (summary[cursor] - 1);
    waiting--;
    return (index << 6) + i32(ctz(word));
  }
}
