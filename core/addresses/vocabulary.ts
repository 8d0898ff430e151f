import { classOf, synonymsOf, type WordClass } from './lexicon.ts';
import { remembering } from './remembering.ts';
import {
  abbreviationCost,
  MAX_SLIPS,
  SYNONYM_COST,
  slipCost,
  slipsAllowed,
  soundCost,
  soundOf,
  UNFINISHED_COST,
} from './spelling.ts';

export interface Word<Owner> {
  text: string;
  wordClass: WordClass;
  /** Two words of a name run together, for when the space between them is missed. */
  isJoined: boolean;
  letters: number;
  /** The names that have it. */
  owners: Owner[];
}

/** The words that something typed may stand for, each with its cost. */
export type Meanings<Owner> = Map<Word<Owner>, number>;

/** A number is right or wrong, as is a Chinese character: "Calle 12" is no slip for "Calle 13". */
const EXACT = /[\d\p{sc=Han}]/u;

/** A bit for each letter, which rules out most words without comparing them. */
function lettersOf(text: string): number {
  let letters = 0;
  for (let index = 0; index < text.length; index++) letters |= 1 << text.charCodeAt(index);
  return letters;
}

/** Where in `others` the letters differ by no more than is allowed, at most two each way. The hottest loop of a large region. */
function placesOfAlike(letters: number, others: number[], mayAdd: number, mayLose: number): number[] {
  // x & (x - 1) drops a bit and x & (x - 0) none, so the loop needs no branch for the allowance.
  const [addOne, addTwo, loseOne, loseTwo] = [mayAdd > 0, mayAdd > 1, mayLose > 0, mayLose > 1].map(Number);
  const places: number[] = [];
  for (let index = 0; index < others.length; index++) {
    let added = letters & ~others[index];
    let lost = others[index] & ~letters;
    added &= added - addOne;
    lost &= lost - loseOne;
    if (((added & (added - addTwo)) | (lost & (lost - loseTwo))) === 0) places.push(index);
  }
  return places;
}

function file<Item>(index: Map<string, Item[]>, key: string, item: Item): void {
  if (!index.get(key)?.push(item)) index.set(key, [item]);
}

export class Vocabulary<Owner> {
  private readonly byText = new Map<string, Word<Owner>>();
  private readonly byLength: { words: Word<Owner>[]; letters: number[] }[] = [];
  /** These two have whole words only: two that ran together are found through slips alone. */
  private readonly bySound = new Map<string, Word<Owner>[]>();
  private readonly byInitial = new Map<string, Word<Owner>[]>();
  readonly meaningsOf = remembering((typed) => this.search(typed));

  add(text: string, owner: Owner, isJoined: boolean): Word<Owner> {
    const word = this.byText.get(text) ?? this.create(text);
    if (word.isJoined && !isJoined) {
      word.isJoined = false;
      if (!EXACT.test(text)) {
        file(this.byInitial, text[0], word);
        file(this.bySound, soundOf(text), word);
      }
    }
    if (word.owners.at(-1) !== owner) word.owners.push(owner);
    return word;
  }

  private create(text: string): Word<Owner> {
    const word = { text, wordClass: classOf(text), isJoined: true, letters: lettersOf(text), owners: [] };
    this.byText.set(text, word);
    if (EXACT.test(text)) return word;
    this.byLength[text.length] ??= { words: [], letters: [] };
    this.byLength[text.length].words.push(word);
    this.byLength[text.length].letters.push(word.letters);
    return word;
  }

  exactly(text: string): Word<Owner> | undefined {
    return this.byText.get(text);
  }

  /** For a word that is still being typed. */
  completionsOf(typed: string): Meanings<Owner> {
    const meanings = new Map(this.meaningsOf(typed));
    for (const word of this.byInitial.get(typed[0]) ?? []) {
      if (word.text !== typed && word.text.startsWith(typed)) meanings.set(word, UNFINISHED_COST);
    }
    return meanings;
  }

  private search(typed: string): Meanings<Owner> {
    const meanings: Meanings<Owner> = new Map();
    const offer = (word: Word<Owner> | undefined, cost: number): void => {
      if (word && cost < Infinity && cost < (meanings.get(word) ?? Infinity)) meanings.set(word, cost);
    };
    offer(this.byText.get(typed), 0);
    for (const synonym of synonymsOf(typed)) offer(this.byText.get(synonym), SYNONYM_COST);
    if (EXACT.test(typed)) return meanings;
    const [sound, letters] = [soundOf(typed), lettersOf(typed)];
    for (const word of this.bySound.get(sound) ?? []) offer(word, soundCost(sound));
    for (const word of this.byInitial.get(typed[0]) ?? []) {
      if ((letters & ~word.letters) === 0) offer(word, abbreviationCost(typed, word.text));
    }
    for (let length = typed.length - MAX_SLIPS; length <= typed.length + MAX_SLIPS; length++) {
      const bucket = this.byLength[length];
      const allowed = slipsAllowed(Math.max(length, typed.length));
      if (!bucket || Math.abs(length - typed.length) > allowed) continue;
      // Slips that go to change the length can bring no new letter to the shorter word.
      const mayAdd = allowed - Math.max(0, length - typed.length);
      const mayLose = allowed - Math.max(0, typed.length - length);
      for (const index of placesOfAlike(letters, bucket.letters, mayAdd, mayLose))
        offer(bucket.words[index], slipCost(typed, bucket.words[index].text));
    }
    return meanings;
  }
}
