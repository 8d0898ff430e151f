// Keys that most spellings of a name or an address share. Every customer needs them, so they are put together from
// words that are read once, and only the few customers that they lead to are read in full.
import { classOf, NUMBER_MARKS } from '../../addresses/lexicon.ts';
import { remembering } from '../../addresses/remembering.ts';
import { wordsOf } from '../../addresses/tokens.ts';
import { isTelling } from './names.ts';
import { soundKey } from './words.ts';

const SHORTEST_POSTCODE = 5;

const nameSounds = remembering((piece) =>
  wordsOf(piece).flatMap((word) => (word.length > 1 && isTelling(word) ? soundKey(word) : [])),
);

export function keyOfName(name: string): string {
  const sounds: string[] = [];
  for (const piece of name.split(' ')) for (const sound of nameSounds(piece)) sounds.push(sound);
  return sounds.sort().join(' ');
}

const addressPiece = remembering((piece) => {
  const words = wordsOf(piece);
  const word = words.find((each) => classOf(each) === 'name' && !NUMBER_MARKS.has(each));
  return { number: words.find((each) => classOf(each) === 'number') ?? '', sound: word ? soundKey(word) : '' };
});

/** Its first number that is no postcode, and the sound of its first word that names something. */
export function keysOfAddress(address: string): { house: string; street: string } {
  let [house, street, isStreet] = ['', '', true];
  for (const piece of address.split(' ')) {
    const { number, sound } = addressPiece(piece);
    if (isStreet || number.length < SHORTEST_POSTCODE) house ||= number;
    street ||= sound;
    isStreet &&= !piece.includes(',');
    if (house && street) break;
  }
  return { house, street };
}
