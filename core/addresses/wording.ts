// How a typed name differs from the street's, where its cost alone does not tell.
import type { Finding } from './finding.ts';
import { classOf, isDirection, synonymsOf } from './lexicon.ts';
import { remembering } from './remembering.ts';
import { wordsOf } from './tokens.ts';

const wordsOfStreet = remembering(wordsOf);

function otherWords({ reading, street }: Finding): string[] {
  const words = wordsOfStreet(street);
  const isOwn = (text: string): boolean =>
    words.includes(text) || synonymsOf(text).some((word) => words.includes(word));
  return reading.name.map(({ text }) => text).filter((text) => !isOwn(text));
}

/** Every typed word is the street's own, so nothing is misspelt. */
export function isOnlyShortened(finding: Finding): boolean {
  return otherWords(finding).length === 0;
}

/** "2nd Avenue" is no slip for 2nd Street, nor "East 16th" for West 16th, though both have the house. */
export function namesAnotherStreet(finding: Finding): boolean {
  const typed = finding.reading.name.map(({ text }) => text);
  const isTyped = (word: string): boolean =>
    typed.some((text) => word.startsWith(text) || synonymsOf(text).includes(word));
  const [added, lost] = [otherWords(finding), wordsOfStreet(finding.street).filter((word) => !isTyped(word))];
  const isType = (word: string): boolean => classOf(word) === 'type';
  // People do say Street for Avenue, and the postcode may show that this is all.
  return (finding.fit.isVouchedFor ? [isDirection] : [isType, isDirection]).some(
    (isOfKind) => added.some(isOfKind) && lost.some(isOfKind),
  );
}
