// Headers under which numbers and dates have no bearing on a plan: phones, order numbers, prices, "Created at".
import type { TableName } from '../../../scenario/types.ts';
import { OWN_MARK } from '../../plan-headers.ts';
import type { Contents } from './contents.ts';
import { isAny, mentions, type Word, wordsOf } from './words.ts';

/** "Order no" and "N° client" name something; "No. of kegs" counts. */
function isIdentifier(words: readonly Word[]): boolean {
  const telling = words.filter((word) => !/^\d/.test(word.text));
  const isOfThing = telling.every((word) =>
    isAny(word, ['number', 'filler', 'order', 'customer', 'stop', 'name', 'visit', 'line']),
  );
  const last = telling.at(-1);
  const isNamed = telling.some(({ text }) => /^(id|code|codigo|codice|ref|reference)$/.test(text));
  return (
    last !== undefined &&
    ((isOfThing && mentions(telling, 'number', 'order', 'customer', 'name', 'line', 'stop')) ||
      isAny(last, ['number']) ||
      isNamed)
  );
}

function isHarmlessNumber(table: TableName, words: readonly Word[]): boolean {
  if (isIdentifier(words) || mentions(words, 'postcode', 'address', 'city')) return true;
  const isLoad =
    mentions(words, 'loadUnit', 'quantity', 'capacity') || words.some(({ text }) => /weight|volume/.test(text));
  // A vehicle's costs and sizes can be planned with.
  if (table === 'routes') return mentions(words, 'label') && !isLoad;
  const isSum =
    mentions(words, 'total', 'goods') &&
    words.every((word) => isAny(word, ['total', 'goods', 'order']) || word.text === 'amount');
  const isNet = mentions(words, 'perItem') && words.some(({ text }) => /^net/.test(text));
  return isSum || isNet || mentions(words, 'money', 'cost', 'size') || (mentions(words, 'label') && !isLoad);
}

function isRecordKeeping(words: readonly Word[]): boolean {
  const isOrderDate =
    mentions(words, 'order') &&
    mentions(words, 'date') &&
    words.every((word) => isAny(word, ['order', 'date', 'time', 'filler']));
  return isOrderDate || (mentions(words, 'record') && !mentions(words, 'visit', 'window', 'start', 'end'));
}

export function isHarmless(table: TableName, header: string, contents: Contents): boolean {
  if (Object.values(OWN_MARK).some((mark) => header.endsWith(`(${mark})`))) return true;
  const words = wordsOf(header);
  switch (contents) {
    case 'text':
    case 'empty':
      return true;
    case 'labels':
      return (
        !mentions(words, 'loadUnit', 'quantity', 'capacity', 'time', 'window', 'duration') ||
        isHarmlessNumber(table, words)
      );
    case 'numbers':
      return isHarmlessNumber(table, words) || isRecordKeeping(words);
    case 'times':
    case 'dates':
      return isRecordKeeping(words) || (!mentions(words, 'time', 'date', 'window') && isIdentifier(words));
    default:
      // A flat "12-14", a price "-4.50" and a length "40 cm" only look like more.
      return (
        !mentions(words, 'time', 'window', 'latitude', 'longitude') &&
        !words.some(({ text }) => /note|comment/.test(text)) &&
        isHarmlessNumber(table, words)
      );
  }
}
