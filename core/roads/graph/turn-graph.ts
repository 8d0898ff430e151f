// The edge-based graph. A node is a vehicle about to drive a half; a turn leads from it to the next half.
import type { Pacer } from '../pacer.ts';
import type { Post } from '../signs/posts.ts';
import type { Streets } from '../streets/streets.ts';
import type { Profile } from '../tags/profile.ts';
import { BANNED, Manoeuvres } from './manoeuvres.ts';

export interface TurnGraph {
  streets: Streets;
  /** Node `h` is half `h`. After the halves come their copies for restrictions via ways. */
  nodeCount: number;
  halfOf: Int32Array;
  copiesOf: Map<number, number[]>;
  /** Per half. */
  isUsable: Uint8Array;
  /** Per segment; see `Profile.isStreet`. */
  isStreet: Uint8Array;
  /** U-turns are among the turns: their policy is a matter of weights. There are none at the border. */
  firstTurn: Int32Array;
  turnHead: Int32Array;
  /** By turn, the restrictions that ban it under a condition. */
  signedTurns: Map<number, Post[]>;
}

function markStreets(
  { kinds, kindOf, segmentCount }: Streets,
  profile: Profile,
): Pick<TurnGraph, 'isUsable' | 'isStreet'> {
  const forward = kinds.map((tags) => Number(profile.admits(tags, 'forward')));
  const backward = kinds.map((tags) => Number(profile.admits(tags, 'backward')));
  const street = kinds.map((tags) => Number(profile.isStreet(tags)));
  const isUsable = new Uint8Array(2 * segmentCount);
  const isStreet = new Uint8Array(segmentCount);
  for (let segment = 0; segment < segmentCount; segment++) {
    isUsable[2 * segment] = forward[kindOf[segment]];
    isUsable[2 * segment + 1] = backward[kindOf[segment]];
    isStreet[segment] = street[kindOf[segment]];
  }
  return { isUsable, isStreet };
}

export async function buildTurnGraph(streets: Streets, profile: Profile, pacer: Pacer): Promise<TurnGraph> {
  const { junctionOf, firstLeaving, leaving, isBorder } = streets;
  const { isUsable, isStreet } = markStreets(streets, profile);
  await pacer.pause();
  const manoeuvres = new Manoeuvres(streets, profile.travellers, isUsable);
  const nodeCount = isUsable.length + manoeuvres.histories.length;
  const halfOf = new Int32Array(nodeCount);
  const copiesOf = new Map<number, number[]>();
  let mostTurns = 0;
  for (let node = 0; node < nodeCount; node++) {
    const half = node < isUsable.length ? node : (manoeuvres.histories[node - isUsable.length].at(-1) as number);
    halfOf[node] = half;
    if (node !== half) copiesOf.set(half, [...(copiesOf.get(half) ?? []), node]);
    mostTurns += isUsable[half] * (firstLeaving[junctionOf[half ^ 1] + 1] - firstLeaving[junctionOf[half ^ 1]]);
  }
  const firstTurn = new Int32Array(nodeCount + 1);
  const heads = new Int32Array(mostTurns);
  const signedTurns = new Map<number, Post[]>();
  const signs: Post[] = [];
  const onSign = (post: Post): unknown => signs.push(post);
  await pacer.inRanges(nodeCount, (from, to) => {
    let turns = firstTurn[from];
    for (let node = from; node < to; node++) {
      const junction = junctionOf[halfOf[node] ^ 1];
      const end = isUsable[halfOf[node]] && !isBorder[junction] ? firstLeaving[junction + 1] : 0;
      for (let slot = firstLeaving[junction]; slot < end; slot++) {
        const head = isUsable[leaving[slot]] ? manoeuvres.next(node, leaving[slot], onSign) : BANNED;
        const own = signs.length > 0 && signs.splice(0);
        if (own && head !== BANNED) signedTurns.set(turns, own);
        if (head !== BANNED) heads[turns++] = head;
      }
      firstTurn[node + 1] = turns;
    }
  });
  const turnHead = heads.slice(0, firstTurn[nodeCount]);
  return { streets, nodeCount, halfOf, copiesOf, isUsable, isStreet, firstTurn, turnHead, signedTurns };
}
