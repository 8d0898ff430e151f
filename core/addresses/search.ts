// Every spot that a line of text may mean, likeliest first.
import type { Address } from '../roads/region/types.ts';
import { type Context, contextOf } from './context.ts';
import type { Corners } from './corners.ts';
import type { Attempt, Finding } from './finding.ts';
import { fitOf } from './fit.ts';
import type { Gazetteer, Street } from './gazetteer.ts';
import { guessedSpots } from './guesses.ts';
import { mappedSpots } from './houses.ts';
import type { NameIndex, NameMatch } from './name-index.ts';
import { type CornerReading, readingsOf } from './readings.ts';
import type { Spot } from './spots.ts';
import { standingOf } from './standing.ts';
import { stretchesOf } from './stretches.ts';
import type { Token } from './tokens.ts';
import { isPoor } from './verdict.ts';

/** A name that costs this much more than the best finding does in all is not looked into. */
const NAME_BEAM = 1.2;
/** Wider, so that a well-spelt street stays a rival though it lacks the house. */
const SPOT_BEAM = 2.5;
/** A street that lacks the house matters only if it is spelt this much better than the best finding costs. */
const GUESS_HANDICAP = 0.5;
const MAX_SPELLING = 2.45;
const MAX_CORNER_SPELLING = 1.45;
const MAX_NAMES_PER_READING = 30;
const MAX_NAMES_PER_CORNER = 8;
const NO_NUMBER_COST = 0.2;
const SHOP_COST = 0.3;
const PLACE_COST = 0.2;
/** Streets that end farther apart may not be the two that were meant. */
const SURE_CORNER_METRES = 60;
const GAP_COST_PER_METRE = 0.004;

export class Search {
  private readonly attempts: Omit<Attempt, 'standing'>[];
  private readonly findings: Finding[] = [];
  private bestCost = Infinity;

  /** With `isTyping`, the last word may be unfinished. */
  constructor(
    private readonly gazetteer: Gazetteer,
    private readonly tokens: Token[],
    private readonly isTyping: boolean,
  ) {
    this.attempts = readingsOf(tokens)
      .map((reading) => ({ reading, context: contextOf(gazetteer, reading) }))
      .sort((first, second) => first.context.cost - second.context.cost);
  }

  get ranked(): Finding[] {
    return this.findings
      .filter(({ cost }) => cost <= this.bestCost + SPOT_BEAM)
      .sort((first, second) => first.cost - second.cost);
  }

  addStreets(): void {
    for (const attempt of this.promising()) {
      if (attempt.standing === 'town') continue;
      for (const { item, cost } of this.namesIn(this.gazetteer.streets, attempt)) {
        if (cost > this.spellingLimit(attempt.context)) break;
        this.addStreet(item, cost, attempt);
      }
    }
  }

  addSites(): void {
    for (const attempt of this.promising()) {
      const { reading, context, standing } = attempt;
      if (reading.house || standing === 'late') continue;
      // The middle of a town is no answer to a street that was not found in it.
      const isAlone = !context.hasOtherWords && !context.hasUnusedNumber && context.strays.length === 0;
      for (const { item, cost } of this.namesIn(this.gazetteer.sites, attempt)) {
        if (item.kind === 'place' ? isAlone && reading.name[0] === this.tokens[0] : standing === 'street')
          this.add(spotOfSite(item), item.street, item.name, cost, attempt);
      }
    }
  }

  addCorner(corners: Corners, reading: CornerReading): void {
    const attempt: Attempt = { reading, context: contextOf(this.gazetteer, reading), standing: 'street' };
    const [firsts, seconds] = [reading.name, reading.crossName].map((name) =>
      this.gazetteer.streets.find(textsOf(name), MAX_CORNER_SPELLING).slice(0, MAX_NAMES_PER_CORNER),
    );
    for (const first of firsts) {
      for (const second of seconds) {
        const [name, spelling] = [`${first.item.name} & ${second.item.name}`, Math.max(first.cost, second.cost)];
        for (const { point, gapMetres } of corners.between(first.item, second.item)) {
          const cost = Math.min(first.cost, second.cost) / 2 + gapMetres * GAP_COST_PER_METRE;
          const doubt = gapMetres > SURE_CORNER_METRES ? 'corner-missing' : null;
          const spot: Spot = { kind: 'corner', point, city: '', postcode: '', houseNumber: '', cost, doubt };
          this.add(spot, first.item.name, name, spelling, attempt);
        }
      }
    }
  }

  private *promising(): Generator<Attempt> {
    for (const { reading, context } of this.attempts) {
      if (this.spellingLimit(context) < 0) return;
      const isOpen = this.isTyping && reading.rest.length === 0;
      yield { reading, context, standing: isOpen ? 'street' : standingOf(this.gazetteer.towns, reading, this.tokens) };
    }
  }

  private addStreet(street: Street, spelling: number, attempt: Attempt): void {
    const { gazetteer } = this;
    const { house, isNumberFirst } = attempt.reading;
    const add = (spots: Spot[]): void => {
      for (const spot of spots) this.add(spot, street.name, '', spelling, attempt);
    };
    if (house) add(mappedSpots(gazetteer, street, house, isNumberFirst));
    // Only a mapped house shows that what stands in a town's place is a street.
    if (attempt.standing === 'late') return;
    if (!house) add(stretchesOf(gazetteer, street, NO_NUMBER_COST));
    else if (attempt.context.cost + spelling + GUESS_HANDICAP <= this.bestCost && !this.hasHouseOn(street))
      add(guessedSpots(gazetteer, street, house, isNumberFirst));
  }

  /** One in another town does not count, since this town's street may lack the number. */
  private hasHouseOn({ name }: Street): boolean {
    return this.findings.some(
      ({ street, kind, doubt, fit, cost }) =>
        street === name &&
        kind === 'house' &&
        !doubt &&
        !fit.doubt &&
        fit.cost < GUESS_HANDICAP &&
        cost === this.bestCost,
    );
  }

  private namesIn<Item>(index: NameIndex<Item>, { reading, context }: Attempt): NameMatch<Item>[] {
    const isUnfinished = this.isTyping && reading.endsLine;
    return index.find(textsOf(reading.name), this.spellingLimit(context), isUnfinished).slice(0, MAX_NAMES_PER_READING);
  }

  private spellingLimit(context: Context): number {
    return Math.min(MAX_SPELLING, this.bestCost + NAME_BEAM - context.cost);
  }

  private add(spot: Spot, street: string, name: string, spelling: number, attempt: Attempt): void {
    const wording = spelling + attempt.context.cost;
    if (spot.cost + wording > this.bestCost + SPOT_BEAM) return;
    const fit = fitOf(this.gazetteer, attempt.context, spot);
    const cost = spot.cost + wording + fit.cost;
    const finding = Object.assign(spot, attempt, { street, name, cost, spelling, wording, fit });
    if (!this.isTyping && isPoor(finding)) return;
    this.findings.push(finding);
    this.bestCost = Math.min(this.bestCost, cost);
  }
}

function textsOf(name: Token[]): string[] {
  return name.map((token) => token.text);
}

function spotOfSite({ kind, point, city, postcode, houseNumber }: Address): Spot {
  const [cost, doubt] = kind === 'place' ? ([PLACE_COST, 'place-only'] as const) : [SHOP_COST, null];
  return { kind, point, city, postcode, houseNumber, cost, doubt };
}
