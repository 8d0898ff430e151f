// The places of the loaded streets whose tags have conditions.
import type { Tags } from '../region/types.ts';
import type { Streets } from '../streets/streets.ts';
import type { Direction, TurnRuleKind } from '../tags/access.ts';
import { clausesOf } from '../tags/clauses.ts';

/** A kind of street in one direction, a junction, or a turn restriction read as one kind of rule. */
export interface Post {
  /** Into `Posts.all`. */
  index: number;
  tags: Tags;
  direction: Direction;
  rule: TurnRuleKind | null;
}

export class Posts {
  readonly all: Post[] = [];
  /** Whether any depends on the time. */
  readonly hasHours: boolean;
  /** Two for each kind of street, forward first. */
  private readonly byKind: (Post | undefined)[];
  private readonly byTags = new Map<Tags, Post[]>();

  constructor(private readonly streets: Streets) {
    for (const tags of streets.kinds) this.add(tags, ['forward', 'backward'], [null]);
    for (const tags of streets.junctionTags.values()) this.add(tags, [null], [null]);
    for (const { tags } of streets.turnRules) this.add(tags, [null], ['no', 'only']);
    this.byKind = streets.kinds.flatMap((tags) => [this.find(tags, 'forward'), this.find(tags, 'backward')]);
    this.hasHours = this.all.some(({ tags }) => clausesOf(tags).some(({ condition }) => condition.hours.length > 0));
  }

  private add(tags: Tags, directions: Direction[], rules: Post['rule'][]): void {
    if (clausesOf(tags).length === 0 || this.byTags.has(tags)) return;
    const posts = directions.flatMap((direction) => rules.map((rule) => ({ index: 0, tags, direction, rule })));
    for (const post of posts) post.index = this.all.push(post) - 1;
    this.byTags.set(tags, posts);
  }

  find(tags: Tags | undefined, direction: Direction, rule: Post['rule'] = null): Post | undefined {
    return tags && this.byTags.get(tags)?.find((post) => post.direction === direction && post.rule === rule);
  }

  onHalf(half: number): Post | undefined {
    return this.byKind[2 * this.streets.kindOf[half >> 1] + (half & 1)];
  }

  atJunction(junction: number): Post | undefined {
    return this.find(this.streets.junctionTags.get(junction), null);
  }
}

const known = new WeakMap<Streets, Posts>();

export function postsOf(streets: Streets): Posts {
  const posts = known.get(streets) ?? new Posts(streets);
  known.set(streets, posts);
  return posts;
}
