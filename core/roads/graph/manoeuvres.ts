// Turn restrictions as an automaton. A vehicle part-way through a restriction via ways is in a state of its own, a
// copy of the half that it is on, which remembers how it came there.
import type { TurnRule } from '../region/types.ts';
import { type Post, postsOf } from '../signs/posts.ts';
import { ABSENT, type Streets } from '../streets/streets.ts';
import { type Traveller, turnRuleFor } from '../tags/access.ts';
import { readingsOf } from '../tags/clauses.ts';

export const BANNED = -1;

interface Exits {
  banned: Set<number>;
  /** Empty unless some way on is compulsory. */
  only: Set<number>;
  /** Rules with conditions, each with the half that it bans or prescribes. */
  signed: [post: Post, half: number][];
}

/** The rule's halves in order, cut short where it leaves the loaded tiles. A loop may be driven either way round. */
function halvesOf({ junctionOf }: Streets, { segments, junctions }: TurnRule): number[][] {
  let sequences: number[][] = [[]];
  for (const [step, segment] of segments.entries()) {
    if (segment === ABSENT) break;
    const halves = [2 * segment, 2 * segment + 1].filter(
      (half) =>
        (step === 0 || junctionOf[half] === junctions[step - 1]) &&
        (step === junctions.length || junctionOf[half ^ 1] === junctions[step]),
    );
    sequences = sequences.flatMap((sequence) => halves.map((half) => [...sequence, half]));
  }
  return sequences;
}

export class Manoeuvres {
  /** The halves driven to reach each further state. States below `halfCount` are the plain halves. */
  readonly histories: number[][] = [];
  private readonly states = new Map<string, number>();
  private readonly exits = new Map<string, Exits>();
  private readonly isInRule: Uint8Array;
  private readonly halfCount: number;

  constructor(streets: Streets, travellers: Traveller[], isUsable: Uint8Array) {
    this.halfCount = isUsable.length;
    this.isInRule = new Uint8Array(this.halfCount);
    for (const rule of streets.turnRules) {
      const kinds = readingsOf(rule.tags).flatMap((tags) =>
        travellers.map((traveller) => turnRuleFor(tags, traveller)),
      );
      for (const kind of new Set(kinds)) {
        const post = postsOf(streets).find(rule.tags, null, kind);
        for (const halves of kind ? halvesOf(streets, rule) : []) {
          const isWhole = halves.length === rule.segments.length;
          // A compulsory turn into a street that is closed to this vehicle is not meant for it.
          if (halves.every((half) => isUsable[half])) this.add(halves, kind === 'only', isWhole, post);
        }
      }
    }
  }

  private add(halves: number[], isCompulsory: boolean, isWhole: boolean, post?: Post): void {
    for (let length = 1; length < halves.length; length++) {
      const history = halves.slice(0, length);
      const key = history.join();
      if (length > 1 && !this.states.has(key)) this.states.set(key, this.halfCount + this.histories.push(history) - 1);
      const exits = this.exits.get(key) ?? { banned: new Set(), only: new Set(), signed: [] };
      this.exits.set(key, exits);
      if (!isWhole || (!isCompulsory && length < halves.length - 1)) continue;
      if (post) exits.signed.push([post, halves[length]]);
      else (isCompulsory ? exits.only : exits.banned).add(halves[length]);
    }
    this.isInRule[halves[0]] = 1;
  }

  /** The state after turning into `half`, or BANNED. `onSign` is told each rule that bans it under a condition. */
  next(state: number, half: number, onSign: (post: Post) => void): number {
    if (state < this.halfCount && !this.isInRule[state]) return half;
    const history = state < this.halfCount ? [state] : this.histories[state - this.halfCount];
    let longest: number | undefined;
    for (let start = 0; start < history.length; start++) {
      const key = history.slice(start).join();
      const exits = this.exits.get(key);
      if (exits && (exits.banned.has(half) || (exits.only.size > 0 && !exits.only.has(half)))) return BANNED;
      for (const [post] of exits?.signed ?? []) {
        const isNamed = exits?.signed.some(([other, exit]) => other === post && exit === half);
        if (isNamed === (post.rule === 'no')) onSign(post);
      }
      longest ??= this.states.get(`${key},${half}`);
    }
    return longest ?? half;
  }
}
