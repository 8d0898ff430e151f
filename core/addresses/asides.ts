// What a line says beside the address: flats, floors, cross streets and remarks.
import { isSuffix } from './house-numbers.ts';
import { ASIDE_MARKS, NUMBER_MARKS, UNIT_MARKS, WORDS_OF_NAMES_TOO } from './lexicon.ts';
import type { Token } from './tokens.ts';

/** Brackets, "s/n" for no number, "r/c" for the ground floor, a flat after a stroke that follows a word, and a floor by its ordinal. */
const REMARKS =
  /\([^)]*\)|\b(?:s\/n|r\/c)\b|(?<=\p{L}{3})\/\d+|\b\d+(?:\/f|(?:st|nd|rd|th|e|er|ème|[.º°])\s*(?:floor|flr?|[eé]tage|piso|andar|og|stock))\b/giu;

export function withoutRemarks(text: string): string {
  return text.replace(REMARKS, ' ');
}

/** Drops "no." before a number, and flats, floors and cross streets after one. */
export function withoutAsides(tokens: Token[]): Token[] {
  const kept: Token[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const [before, token, next] = [tokens[index - 1], tokens[index], tokens[index + 1]];
    const hasNumber = kept.some(({ isNumber }) => isNumber);
    const isUnit = UNIT_MARKS.has(token.text) && (/^\d/.test(next?.text) || next?.text.length === 1);
    const endsAddress = before?.isNumber || before?.part !== token.part || isSuffix(before);
    if (NUMBER_MARKS.has(token.text) && next?.isNumber && !(next.isAttached && token.text === 'n')) continue;
    if (isUnit && (hasNumber || before?.part !== token.part)) {
      index++;
      while (tokens[index + 1]?.isAttached) index++;
    } else if (
      ASIDE_MARKS.has(token.text) &&
      hasNumber &&
      kept.some(({ isNumber }) => !isNumber) &&
      (endsAddress || !WORDS_OF_NAMES_TOO.has(token.text))
    ) {
      while (tokens[index + 1]?.part === token.part) index++;
    } else kept.push(token);
  }
  return kept;
}
