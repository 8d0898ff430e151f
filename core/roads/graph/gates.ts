// A gate is a street, junction or turn that no leg passes through. Only a stop behind it has ways that pass it.
import type { Post } from '../signs/posts.ts';
import { postsOf } from '../signs/posts.ts';
import { prohibits } from '../signs/rulings.ts';
import type { Closures } from '../signs/variants.ts';
import type { Profile } from '../tags/profile.ts';
import type { Rates } from './rates.ts';
import { FORBIDDEN } from './turn-delays.ts';
import type { TurnGraph } from './turn-graph.ts';

export interface Gates {
  /** Per turn: 1 if it, or a half at either end of it, is behind a gate. */
  isGated: Uint8Array;
  onHalf(half: number): Post | undefined;
  /** Those passed by making a turn from a node, the halves at both ends included. */
  onTurn(node: number, turn: number): Post[];
}

/** The profile with each post as its verdict has it. */
export function underClosures(profile: Profile, { streets }: TurnGraph, { verdicts }: Closures): Profile {
  const posts = postsOf(streets);
  return {
    ...profile,
    concerning(tags, direction): ReturnType<Profile['concerning']> {
      const post = posts.find(tags, direction);
      return post ? verdicts[post.index].restrictions : profile.concerning(tags, direction);
    },
  };
}

/**
 * `null` where there are none. `delaysUnder` gives the turns' delays for some rates. The delays returned are those of
 * through traffic, for which a street that leads only to a gate is a dead end, and at gates those of callers.
 */
export async function findGates(
  graph: TurnGraph,
  rates: Rates,
  { verdicts }: Closures,
  delaysUnder: (rates: Rates) => Promise<Int32Array>,
): Promise<{ delays: Int32Array; gates: Gates | null }> {
  const { streets, halfOf, turnHead, signedTurns } = graph;
  const posts = postsOf(streets);
  const isGate = ({ index }: Post): boolean => verdicts[index].isGate;
  const isBan = ({ index }: Post): boolean => verdicts[index].restrictions.some(prohibits);
  const asGate = (post: Post | undefined): Post | undefined => (post && isGate(post) ? post : undefined);
  const delays = await delaysUnder(rates);
  for (const [turn, own] of signedTurns) if (own.some(isBan)) delays[turn] = FORBIDDEN;
  if (!posts.all.some((post) => isGate(post) && !isBan(post))) return { delays, gates: null };

  const onHalf = (half: number): Post | undefined => asGate(posts.onHalf(half));
  const factor = rates.factor.map((own, half) => (own < Infinity && onHalf(half) ? Infinity : own));
  const isShut = rates.isShut.slice();
  for (const junction of streets.junctionTags.keys()) if (asGate(posts.atJunction(junction))) isShut[junction] = 1;
  const through = await delaysUnder({ ...rates, factor, isShut });
  for (const [turn, own] of signedTurns) if (own.some(isGate)) through[turn] = FORBIDDEN;
  const isGated = new Uint8Array(delays.length);
  for (let turn = 0; turn < delays.length; turn++) {
    if (through[turn] !== FORBIDDEN) delays[turn] = through[turn];
    else if (delays[turn] !== FORBIDDEN) isGated[turn] = 1;
  }
  const onTurn = (node: number, turn: number): Post[] => {
    const [from, to] = [halfOf[node], halfOf[turnHead[turn]]];
    const atJunction = to === (from ^ 1) ? undefined : posts.atJunction(streets.junctionOf[to]);
    return [posts.onHalf(from), atJunction, ...(signedTurns.get(turn) ?? []), posts.onHalf(to)].flatMap(
      (post) => asGate(post) ?? [],
    );
  };
  return { delays, gates: { isGated, onHalf, onTurn } };
}
