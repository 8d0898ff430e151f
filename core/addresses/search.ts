// Every spot that a line of text may mean, likeliest first.
import type { Address } from '../roads/region/types.ts';
import type { Gazetteer } from './gazetteer.ts';
import { type Spot, spotsOn } from './houses.ts';
import type { NameMatch } from './name-index.ts';
import { type Reading, readingsOf } from './readings.ts';
import type { Context } from './towns.ts';

/** A name that costs this much more than the best finding does in all is not looked into. */
const NAME_BEAM = 1.2;
/** Wider, so that a well-spelt street stays a rival though it lacks the house. */
const SPOT_BEAM = 2.5;
/** A street that lacks the house matters only if it is spelt this much better than the best finding costs. */
const GUESS_HANDICAP = 0.5;
const MAX_SPELLING = 3.6;
const MAX_NAMES_PER_READING = 30;
const SHOP_COST = 0.3;
const PLACE_COST = 0.2;

export interface Finding extends Spot {
  street: string;
  /** Of a shop or a place. */
  name: string;
  /** The part of the cost that is for the name's spelling. */
  spelling: number;
  /** The same, with the cost of the words that were left over. */
  wording: number;
  context: Context;
  isElsewhere: boolean;
}

export class Search {
  private readonly gazetteer: Gazetteer;
  private readonly readings: { reading: Reading; context: Context; isUnfinished: boolean }[];
  private readonly findings: Finding[] = [];
  private bestCost = Infinity;

  /** With `isTyping`, the last word may be unfinished. */
  constructor(gazetteer: Gazetteer, text: string, isTyping: boolean) {
    this.gazetteer = gazetteer;
    this.readings = readingsOf(text)
      .map((reading) => ({
        reading,
        context: gazetteer.towns.contextOf(reading),
        isUnfinished: isTyping && reading.endsLine,
      }))
      .sort((first, second) => first.context.cost - second.context.cost);
  }

  get ranked(): Finding[] {
    return this.findings
      .filter(({ cost }) => cost <= this.bestCost + SPOT_BEAM)
      .sort((first, second) => first.cost - second.cost);
  }

  addStreets(): void {
    const { gazetteer } = this;
    for (const { reading, context, isUnfinished } of this.readings) {
      if (this.spellingLimit(context) < 0) return;
      for (const { item, cost } of likeliest(
        gazetteer.streets.find(textsOf(reading), this.spellingLimit(context), isUnfinished),
      )) {
        if (cost > this.spellingLimit(context)) break;
        const mayGuess = context.cost + cost + GUESS_HANDICAP <= this.bestCost;
        for (const spot of spotsOn(gazetteer, item, reading.house, mayGuess))
          this.add(spot, item.name, '', cost, context);
      }
    }
  }

  addSites(): void {
    for (const { reading, context, isUnfinished } of this.readings) {
      if (reading.house || this.spellingLimit(context) < 0) continue;
      for (const { item, cost } of likeliest(
        this.gazetteer.sites.find(textsOf(reading), this.spellingLimit(context), isUnfinished),
      )) {
        // The middle of a town is no answer to a street that was not found in it.
        if (item.kind === 'place' && reading.rest.length > 0 && context.towns.length === 0) continue;
        this.add(spotOfSite(item), item.street, item.name, cost, context);
      }
    }
  }

  private spellingLimit(context: Context): number {
    return Math.min(MAX_SPELLING, this.bestCost + NAME_BEAM - context.cost);
  }

  private add(spot: Spot, street: string, name: string, spelling: number, context: Context): void {
    const wording = spelling + context.cost;
    if (spot.cost + wording > this.bestCost + SPOT_BEAM) return;
    const misfit = this.gazetteer.towns.misfit(context, spot);
    const cost = spot.cost + wording + misfit.cost;
    this.findings.push(
      Object.assign(spot, { street, name, cost, spelling, wording, context, isElsewhere: misfit.isElsewhere }),
    );
    this.bestCost = Math.min(this.bestCost, cost);
  }
}

function textsOf({ name }: Reading): string[] {
  return name.map((token) => token.text);
}

function likeliest<Item>(matches: NameMatch<Item>[]): NameMatch<Item>[] {
  return matches.sort((first, second) => first.cost - second.cost).slice(0, MAX_NAMES_PER_READING);
}

function spotOfSite({ kind, point, city, postcode, houseNumber }: Address): Spot {
  const isPlace = kind === 'place';
  return {
    kind,
    point,
    city,
    postcode,
    houseNumber,
    cost: isPlace ? PLACE_COST : SHOP_COST,
    doubt: isPlace ? 'place-only' : null,
  };
}
