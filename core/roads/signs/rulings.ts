// What one post says to one travel mode, given which of its hours are in force.
import type { Restriction, TravelMode } from '../../scenario/road-settings.ts';
import type { OpeningHours } from '../../scenario/values/hours/parse.ts';
import type { Tags } from '../region/types.ts';
import { turnRuleFor } from '../tags/access.ts';
import { clausesOf, readingsOf } from '../tags/clauses.ts';
import type { Truth } from '../tags/conditions.ts';
import type { Profile } from '../tags/profile.ts';
import type { Post } from './posts.ts';

/** Where a condition cannot be told, the stricter way. */
export interface Ruling {
  letsThrough: boolean;
  /** To call at a stop behind it. */
  letsIn: boolean;
  /** All that concern a vehicle that calls there. */
  restrictions: Restriction[];
  /** A condition that cannot be told makes a difference. */
  isUnsure: boolean;
}

/** Stands for a ban that none of the mode's restrictions accounts for. */
const BAN: Restriction = { name: '', factor: Infinity, size: 0 };
/** Past so many hours on one post, it is taken to be open at some time without trying them all. */
const MOST_HOURS_TRIED = 6;

export const prohibits = ({ factor }: Restriction): boolean => factor === Infinity;

export class PostRulings {
  readonly hours: OpeningHours[];
  private readonly known = new Map<string, Ruling>();

  constructor(
    private readonly post: Post,
    private readonly mode: TravelMode,
    private readonly profile: Profile,
  ) {
    this.hours = clausesOf(post.tags).flatMap(({ condition }) => condition.hours);
  }

  private concerning(reading: Tags): Restriction[] {
    const { post, profile } = this;
    if (post.rule) return profile.travellers.some((each) => turnRuleFor(reading, each) === post.rule) ? [BAN] : [];
    const restrictions = profile.concerning(reading, post.direction);
    return post.direction && !profile.isPlainStreet(reading) ? [...restrictions, BAN] : restrictions;
  }

  private rule(truths: Truth[]): Ruling {
    const isDuring = (hours: OpeningHours): Truth => truths[this.hours.indexOf(hours)];
    const who = { traveller: this.profile.traveller, restrictions: this.mode.restrictions, isDuring };
    const [passing, calling] = [false, true].map((hasBusiness) =>
      readingsOf(this.post.tags, { ...who, hasBusiness }).map((reading) => this.concerning(reading)),
    );
    const [passes, calls] = [passing, calling].map((readings) => readings.map((each) => !each.some(prohibits)));
    return {
      letsThrough: !passes.includes(false) && !calls.includes(false),
      letsIn: !calls.includes(false),
      restrictions: [...new Set(calling.flat())],
      isUnsure: [passes, calls].some((answers) => answers.includes(!answers[0])),
    };
  }

  /** `truths` has one for each of `hours`. */
  under(truths: Truth[]): Ruling {
    const key = truths.join();
    const ruling = this.known.get(key) ?? this.rule(truths);
    this.known.set(key, ruling);
    return ruling;
  }

  everLetsIn(): boolean {
    if (this.hours.length > MOST_HOURS_TRIED) return true;
    for (let bits = 0; bits < 2 ** this.hours.length; bits++) {
      if (this.under(this.hours.map((_, index) => Boolean((bits >> index) & 1))).letsIn) return true;
    }
    return false;
  }
}
