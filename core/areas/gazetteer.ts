// The world's towns of a thousand people or more, by name and by place.
import { boundsContain } from '../geo/bounds.ts';
import type { Bounds, LonLat } from '../geo/types.ts';
import { inflate } from '../roads/region/file/compression.ts';
import { type District, folded, STEPS_PER_DEGREE, type TownsFile } from './towns-file.ts';

export interface Town extends District {
  id: number;
  name: string;
  point: LonLat;
  people: number;
  /** A part of a larger town. */
  isPart: boolean;
}

const MAX_FILE_BYTES = 50e6;
/** How much a town's people count in its rank, by the way in which its name was met. */
const WEIGHTS = { name: 1, otherName: 0.3, start: 0.02, otherStart: 0.002 };
const COUNTRY_NAMES = ['en', 'fr', 'es', 'de'].map((language) => new Intl.DisplayNames(language, { type: 'region' }));
const OTHER_COUNTRY_NAMES: Record<string, string> = { US: 'usa', GB: 'uk' };

function sums(differences: number[]): number[] {
  let sum = 0;
  return differences.map((difference) => (sum += difference));
}

function liesIn({ country, state, stateCode, county }: District, where: string): boolean {
  if ([country, stateCode, OTHER_COUNTRY_NAMES[country]].some((code) => code?.toLowerCase() === where)) return true;
  const names = [state, county, ...COUNTRY_NAMES.map((names) => names.of(country) ?? '')];
  return where.length > 2 && names.some((name) => ` ${folded(name)}`.includes(` ${where}`));
}

export class Gazetteer {
  private readonly file: TownsFile;
  private readonly names: string[];
  /** Searched whole, which is quicker than building an index of it. */
  private readonly keys: string;
  private readonly lineEnds: number[] = [];
  private readonly points: LonLat[];
  private readonly districts: number[];

  constructor(file: TownsFile) {
    this.file = file;
    this.names = file.names.split('\n');
    this.keys = `${folded(file.names)}\n`;
    for (let at = this.keys.indexOf('\n'); at >= 0; at = this.keys.indexOf('\n', at + 1)) this.lineEnds.push(at);
    const lats = sums(file.lat);
    this.points = sums(file.lon).map((lon, id) => [lon / STEPS_PER_DEGREE, lats[id] / STEPS_PER_DEGREE]);
    this.districts = sums(file.district);
  }

  /** Likeliest first. A state, county or country may follow, as in "Springfield, IL". */
  named(text: string): Town[] {
    return this.find(text, false);
  }

  /** The same for a name that may be unfinished. */
  suggest(text: string): Town[] {
    return this.find(text, true);
  }

  /** Largest first. */
  within(box: Bounds): Town[] {
    const towns: Town[] = [];
    this.points.forEach((point, id) => void (boundsContain(box, point) && towns.push(this.town(id))));
    return towns.sort((first, second) => second.people - first.people);
  }

  private town(id: number): Town {
    const people = this.file.people[id];
    const [name, point] = [this.names[id].split('|')[1], this.points[id]];
    return {
      ...this.file.districts[this.districts[id]],
      id,
      name,
      point,
      people: Math.abs(people),
      isPart: people < 0,
    };
  }

  private find(text: string, mayBeUnfinished: boolean): Town[] {
    const [name = '', ...wheres] = text
      .replace(/[|\s]+/g, ' ')
      .split(',')
      .map(folded)
      .filter(Boolean);
    const words = name.split(' ');
    // "Baltimore MD" has no comma, so last words are tried as the state.
    for (let count = words.length; count > 0 && count >= words.length - 2; count--) {
      const all = [words.slice(count).join(' '), ...wheres].filter(Boolean);
      const towns = this.ranked(words.slice(0, count).join(' '), mayBeUnfinished && count === words.length);
      const found = towns.filter((town) => all.every((where) => liesIn(town, where)));
      if (found.length > 0) return found;
    }
    return [];
  }

  private ranked(key: string, mayBeUnfinished: boolean): Town[] {
    if (key.length < 2) return [];
    const { keys, lineEnds } = this;
    const ranks = new Map<number, number>();
    let id = 0;
    for (let at = keys.indexOf(`|${key}`); at >= 0; at = keys.indexOf(`|${key}`, at + 1)) {
      while (lineEnds[id] < at) id++;
      const [isUsual, isWhole] = [at === 0 || keys[at - 1] === '\n', '|\n'.includes(keys[at + key.length + 1])];
      if (!isWhole && !mayBeUnfinished) continue;
      const way = isWhole ? (isUsual ? 'name' : 'otherName') : isUsual ? 'start' : 'otherStart';
      ranks.set(id, Math.max(ranks.get(id) ?? 0, WEIGHTS[way] * Math.abs(this.file.people[id])));
    }
    return [...ranks].sort((first, second) => second[1] - first[1]).map(([found]) => this.town(found));
  }
}

export async function openGazetteer(bytes: Uint8Array): Promise<Gazetteer> {
  return new Gazetteer(JSON.parse(new TextDecoder().decode(await inflate(bytes, MAX_FILE_BYTES))));
}

/** What tells a town from its namesakes: "Sangamon County, Illinois, United States". */
export function whereIs({ name, county, state, country }: Town, language: string): string {
  const parts = [county, state, new Intl.DisplayNames(language, { type: 'region' }).of(country)];
  return [...new Set(parts)].filter((part) => part && !(part === county && part.includes(name))).join(', ');
}
