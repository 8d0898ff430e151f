// All that the posts say to one travel mode over the days of a plan.
import type { Restriction, TravelMode } from '../../scenario/road-settings.ts';
import { joinSpans, type Span } from '../../scenario/values/spans.ts';
import { profileOf } from '../tags/profile.ts';
import type { Post, Posts } from './posts.ts';
import { PostRulings, prohibits, type Ruling } from './rulings.ts';
import type { SignClock } from './sign-clock.ts';

/** What a post comes to over a working day. */
export interface Verdict {
  /** At some time of the day it lets no vehicle through, so it is passed only to call at a stop behind it. */
  isGate: boolean;
  /** They prohibit only where it never lets a vehicle in. */
  restrictions: Restriction[];
  isUnsure: boolean;
}

interface Period {
  span: Span;
  ruling: Ruling;
}

export function joinVerdicts(verdicts: Verdict[]): Verdict {
  if (verdicts.length === 1) return verdicts[0];
  return {
    isGate: verdicts.some(({ isGate }) => isGate),
    restrictions: [...new Set(verdicts.flatMap(({ restrictions }) => restrictions))],
    isUnsure: verdicts.some(({ isUnsure }) => isUnsure),
  };
}

export class SignBook {
  private readonly rulings: PostRulings[];
  /** Per time zone, then per post. */
  private readonly periods = new Map<string, Period[][]>();
  private readonly verdicts = new Map<string, Verdict[]>();

  /** `clocks` has one for each time zone of the plan. Without any, no hours are ever in force. */
  constructor(posts: Posts, mode: TravelMode, clocks: Map<string, SignClock>) {
    const profile = profileOf(mode);
    this.rulings = posts.all.map((post) => new PostRulings(post, mode, profile));
    for (const [timeZone, clock] of clocks) {
      const periods = this.rulings.map((rulings) =>
        clock.changesOf(rulings.hours).map(({ from, truths }, index, changes): Period => {
          return { span: [from, changes[index + 1]?.from ?? Infinity], ruling: rulings.under(truths) };
        }),
      );
      this.periods.set(timeZone, periods);
    }
  }

  /** A post's own time zone is not known, so it counts as closed when it is closed in any. */
  private periodsOf(post: number): Period[] {
    return [...this.periods.values()].flatMap((periods) => periods[post]);
  }

  private verdictOn(post: number, day: Span | null): Verdict {
    const own = this.rulings[post];
    const during = day && this.periodsOf(post).filter(({ span }) => span[0] < day[1] && span[1] > day[0]);
    const rulings = during?.map(({ ruling }) => ruling) ?? [own.under(own.hours.map(() => false))];
    const mayBeEntered = rulings.some(({ letsIn }) => letsIn) || (day !== null && own.everLetsIn());
    return joinVerdicts(
      [...new Set(rulings)].map(({ letsThrough, restrictions, isUnsure }) => ({
        isGate: !letsThrough,
        restrictions: mayBeEntered ? restrictions.filter((each) => !prohibits(each)) : restrictions,
        isUnsure,
      })),
    );
  }

  /** Per post. */
  verdictsOn(day: Span | null): Verdict[] {
    const verdicts = this.verdicts.get(`${day}`) ?? this.rulings.map((_, post) => this.verdictOn(post, day));
    this.verdicts.set(`${day}`, verdicts);
    return verdicts;
  }

  /** When a vehicle may pass the post to call at a stop. */
  hoursOf({ index }: Post, timeZone: string): Span[] {
    const own = this.rulings[index];
    const always: Period = { span: [-Infinity, Infinity], ruling: own.under(own.hours.map(() => false)) };
    const periods = this.periods.get(timeZone)?.[index] ?? [always];
    return joinSpans(periods.flatMap(({ span, ruling }) => (ruling.letsIn ? [span] : [])));
  }

  /** The first instant from `instant` on at which a post that is no gate closes. */
  nextClosing(verdicts: Verdict[], instant: number): number {
    let first = Infinity;
    for (const [post, { isGate }] of verdicts.entries()) {
      for (const { span, ruling } of isGate ? [] : this.periodsOf(post)) {
        if (!ruling.letsThrough && span[1] > instant) first = Math.min(first, Math.max(instant, span[0]));
      }
    }
    return first;
  }
}
