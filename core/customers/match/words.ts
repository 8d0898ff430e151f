// Whether two words, or two texts, are one.
import { classOf, synonymsOf } from '../../addresses/lexicon.ts';
import { remembering } from '../../addresses/remembering.ts';
import { abbreviationCost, slipCost, soundOf } from '../../addresses/spelling.ts';
import { looseKey } from '../../scenario/names.ts';

/** `SAME` allows for case, accents, order and the usual abbreviations. `CLOSE` is a respelling, or leaves something out. */
export const [OTHER, CLOSE, SAME] = [0, 1, 2] as const;

export type Likeness = typeof OTHER | typeof CLOSE | typeof SAME;

export interface Word {
  text: string;
  /** Written with a full stop, so that it may stand for a longer one. */
  isCut: boolean;
}

/** One slip makes Hill of Mill, so only longer words may have one. */
const SHORTEST_SLIPPED = 6;
/** What `slipCost` gives for two slips is more. */
const ONE_SLIP = 1;

export const soundKey = remembering((word): string => (word.length > 3 ? soundOf(word) : word));

export function cutWordsIn(text: string): string[] {
  return text.includes('.') ? (text.match(/\p{L}+(?=\.)/gu) ?? []).map(looseKey) : [];
}

function standsFor({ text, isCut }: Word, whole: string): boolean {
  return isCut && (whole.startsWith(text) || abbreviationCost(text, whole) < Infinity);
}

function wordLikeness(first: Word, second: Word): Likeness {
  const [one, other] = [first.text, second.text];
  if (one === other || synonymsOf(one).includes(other)) return SAME;
  if (classOf(one) === 'number' || classOf(other) === 'number') return OTHER;
  if (soundKey(one) === soundKey(other) || standsFor(first, other) || standsFor(second, one)) return CLOSE;
  // Daniel is not Daniela, nor Roberto Roberta.
  const mayBeSlip = Math.max(one.length, other.length) >= SHORTEST_SLIPPED && one.at(-1) === other.at(-1);
  return mayBeSlip && slipCost(one, other) < ONE_SLIP ? CLOSE : OTHER;
}

/** Pairs the words off, the surest first, and gives those that are left on each side. */
export function pairWords<Each extends Word>(
  first: Each[],
  second: Each[],
): { likeness: Likeness; left: [Each[], Each[]] } {
  let unpaired = first;
  const others = [...second];
  let likeness: Likeness = SAME;
  for (const wanted of [SAME, CLOSE]) {
    unpaired = unpaired.filter((word) => {
      const at = others.findIndex((other) => wordLikeness(word, other) === wanted);
      if (at < 0) return true;
      others.splice(at, 1);
      likeness = wanted;
      return false;
    });
  }
  return { likeness, left: [unpaired, others] };
}
