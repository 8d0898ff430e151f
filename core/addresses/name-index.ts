import { classOf, type WordClass } from './lexicon.ts';
import { inDigits } from './numerals.ts';
import { INITIAL_COST, SYNONYM_COST } from './spelling.ts';
import { wordsOf } from './tokens.ts';
import { type Meanings, Vocabulary, type Word } from './vocabulary.ts';

/** People leave out "Avenue", "Doctor" and first names, but seldom the last word that tells a street apart. */
const OMISSION_COSTS: Record<WordClass, number> = {
  particle: 0.1,
  type: 0.25,
  title: 0.3,
  letter: 0.3,
  direction: 0.6,
  name: 0.8,
  number: 2,
};
const LAST_NAME_OMISSION_COST = 1.5;
const ADDITION_COSTS: Record<WordClass, number> = {
  particle: 0.2,
  type: 0.3,
  title: 0.6,
  letter: 0.7,
  direction: 1,
  name: 2.5,
  number: 2.5,
};
/** "Park Road" for "Park Street" is worse than a kind of street left out and another put in. */
const OTHER_TYPE_COST = 0.9;
const MOVED_TYPE_COST = 0.15;
const SPACE_COST = 0.3;

interface Entry<Item> {
  item: Item;
  words: Word<Entry<Item>>[];
  /** Each word run together with the next. */
  joins: Word<Entry<Item>>[];
  omissionCosts: number[];
  hasType: boolean;
}

interface Typed<Item> {
  text: string;
  wordClass: WordClass;
  meanings: Meanings<Entry<Item>>;
  /** The word that this and the one before make together. */
  joined: Word<Entry<Item>> | undefined;
}

export interface NameMatch<Item> {
  item: Item;
  cost: number;
}

/** Finds names from what people type for them. */
export class NameIndex<Item> {
  private readonly vocabulary = new Vocabulary<Entry<Item>>();

  add(texts: string[], item: Item): void {
    this.addEntry(texts, item);
    const numbered = inDigits(texts);
    if (numbered) this.addEntry(numbered, item);
  }

  private addEntry(texts: string[], item: Item): void {
    const entry: Entry<Item> = { item, words: [], joins: [], omissionCosts: [], hasType: false };
    entry.words = texts.map((text) => this.vocabulary.add(text, entry, false));
    entry.joins = texts.slice(1).map((text, index) => this.vocabulary.add(texts[index] + text, entry, true));
    entry.hasType = entry.words.some((word) => word.wordClass === 'type');
    const classes = entry.words.map((word) => word.wordClass);
    entry.omissionCosts = classes.map((wordClass) => OMISSION_COSTS[wordClass]);
    // In "Pasaje H" or "North Road" a small word is all the name there is.
    const lastName = classes.includes('name')
      ? classes.lastIndexOf('name')
      : classes.findLastIndex((other) => other !== 'type');
    entry.omissionCosts[lastName] = Math.max(LAST_NAME_OMISSION_COST, entry.omissionCosts[lastName]);
    if (classes.at(-1) === 'letter') entry.omissionCosts[classes.length - 1] = LAST_NAME_OMISSION_COST;
  }

  addName(name: string, item: Item): void {
    this.add(wordsOf(name), item);
  }

  /** Each item once, the likeliest first. */
  find(texts: string[], maxCost: number, isUnfinished = false): NameMatch<Item>[] {
    const numbered = inDigits(texts);
    const matches = this.matchesOf(texts, maxCost, isUnfinished);
    for (const { item, cost } of numbered ? this.matchesOf(numbered, maxCost, false) : [])
      matches.push({ item, cost: cost + SYNONYM_COST });
    if (matches.length < 2) return matches;
    const seen = new Set<Item>();
    return matches
      .sort((first, second) => first.cost - second.cost)
      .filter(({ item }) => !seen.has(item) && seen.add(item));
  }

  private matchesOf(texts: string[], maxCost: number, isUnfinished: boolean): NameMatch<Item>[] {
    const { vocabulary } = this;
    const typed = texts.map((text, index) => ({
      text,
      wordClass: classOf(text),
      meanings:
        isUnfinished && index === texts.length - 1 ? vocabulary.completionsOf(text) : vocabulary.meaningsOf(text),
      joined: index > 0 ? vocabulary.exactly(texts[index - 1] + text) : undefined,
    }));
    const matches: NameMatch<Item>[] = [];
    for (const entry of entriesFor(typed, maxCost < ADDITION_COSTS.name ? 1 : 2)) {
      const cost = alignmentCost(typed, entry);
      if (cost <= maxCost) matches.push({ item: entry.item, cost });
    }
    return matches;
  }
}

/** A name that lacks `count` of the telling words costs too much, so it is enough to look up that many: the rarest. */
function entriesFor<Item>(typed: Typed<Item>[], count: number): Set<Entry<Item>> {
  const isTelling = ({ wordClass }: Typed<Item>): boolean => wordClass === 'name' || wordClass === 'number';
  const telling = typed.some(isTelling) ? typed.filter(isTelling) : typed;
  const lists = telling.map(({ meanings }) => {
    const words = [...meanings.keys()];
    return { words, size: words.reduce((sum, word) => sum + word.owners.length, 0) };
  });
  lists.sort((first, second) => first.size - second.size);
  const words = lists.slice(0, count).flatMap((list) => list.words);
  const entries = new Set<Entry<Item>>();
  for (const word of [...words, ...typed.map(({ joined }) => joined)])
    for (const owner of word?.owners ?? []) entries.add(owner);
  return entries;
}

/** The cheapest way to make the typed words out of the name's: an edit distance over words. */
function alignmentCost<Item>(typed: Typed<Item>[], { words, joins, omissionCosts, hasType }: Entry<Item>): number {
  const width = words.length + 1;
  const costs = [0];
  for (let column = 1; column < width; column++) costs[column] = costs[column - 1] + omissionCosts[column - 1];
  for (let row = 1; row <= typed.length; row++) {
    const { text, wordClass, meanings, joined } = typed[row - 1];
    let addition = ADDITION_COSTS[wordClass];
    // The kind of street may stand at the other end: "Добролюбова ул." for "улица Добролюбова".
    if (wordClass === 'type' && hasType)
      addition = words.some((word) => (meanings.get(word) ?? 1) <= SYNONYM_COST) ? MOVED_TYPE_COST : OTHER_TYPE_COST;
    costs[row * width] = costs[(row - 1) * width] + addition;
    for (let column = 1; column < width; column++) {
      const cell = row * width + column;
      const word = words[column - 1];
      const isInitial =
        (text.length === 1 && word.text[0] === text) || (word.text.length === 1 && text[0] === word.text);
      const change =
        meanings.get(word) ??
        (isInitial && wordClass !== 'number' && word.wordClass !== 'number' ? INITIAL_COST : Infinity);
      let cost = Math.min(
        costs[cell - width] + addition,
        costs[cell - 1] + omissionCosts[column - 1],
        costs[cell - width - 1] + change,
      );
      if (column > 1)
        cost = Math.min(cost, costs[cell - width - 2] + SPACE_COST + (meanings.get(joins[column - 2]) ?? Infinity));
      if (joined === word) cost = Math.min(cost, costs[cell - 2 * width - 1] + SPACE_COST);
      costs[cell] = cost;
    }
  }
  return costs[costs.length - 1];
}
