// When the hours on signs are in force, over the days of one plan and in one time zone.
import { almanacsOf, type Locale } from '../../scenario/values/hours/almanac.ts';
import { type Almanac, layOutHours } from '../../scenario/values/hours/lay-out.ts';
import type { OpeningHours } from '../../scenario/values/hours/parse.ts';
import { type Span, spansHold } from '../../scenario/values/spans.ts';
import type { Truth } from '../tags/conditions.ts';

export class SignClock {
  private readonly almanacs: Almanac[];
  /** By the hours' rules, since many signs have the same. One list of spans per almanac. */
  private readonly laidOut = new Map<string, Span[][]>();

  /** The days count from 1970. */
  constructor(
    locale: Locale,
    private readonly days: [first: number, last: number],
  ) {
    this.almanacs = almanacsOf(locale);
  }

  private spansOf(hours: OpeningHours): Span[][] {
    const key = JSON.stringify(hours);
    const almanacs = usesHolidays(hours) ? this.almanacs : this.almanacs.slice(0, 1);
    const spans = this.laidOut.get(key) ?? almanacs.map((almanac) => layOutHours(hours, ...this.days, almanac));
    this.laidOut.set(key, spans);
    return spans;
  }

  /** From each instant until the next, whether each of the hours is in force. The first instant is -Infinity. */
  changesOf(all: OpeningHours[]): { from: number; truths: Truth[] }[] {
    const spans = all.map((hours) => this.spansOf(hours));
    const instants = [...new Set([-Infinity, ...spans.flat(3)])].sort((a, b) => a - b);
    return instants.map((from) => ({
      from,
      truths: spans.map((ways) => {
        const truths = ways.map((way) => spansHold(way, from));
        return truths.includes(!truths[0]) ? null : truths[0];
      }),
    }));
  }
}

export function usesHolidays(hours: OpeningHours): boolean {
  return hours.some(({ days }) => days.some((kind) => typeof kind === 'string'));
}
