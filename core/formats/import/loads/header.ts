// The load that a header names: "Weight (kg)", "CapBags", "Max pallets", "Return crates", "Kegs capacity".
import type { Dimension } from '../../../scenario/loads/dimensions.ts';
import { knownLoad } from '../../../scenario/loads/names.ts';
import { type LoadUnit, loadUnit } from '../../../scenario/loads/units.ts';
import type { TableName } from '../../../scenario/types.ts';
import { isAny, mentions, type Notion, type Word, wordsOf } from '../columns/words.ts';

export interface HeaderLoad extends Dimension {
  field: 'DeliveryQuantities' | 'PickupQuantities' | 'Capacities';
  /** Otherwise it is a load only if the other table has one of this name, or the user says so. */
  isSure: boolean;
  /** What it is taken for where it is not sure but has no rival: "SO weight" is a weight. */
  fallback?: string;
}

const AROUND: Notion[] = ['filler', 'quantity', 'total', 'goods', 'number', 'required'];
const AROUND_IN: Record<'orders' | 'routes', Notion[]> = {
  orders: [...AROUND, 'visit', 'order', 'collect', 'destination'],
  routes: [...AROUND, 'capacity', 'max', 'vehicle'],
};

/** A unit may be two words, as "cu ft" is. A lone letter is one only at the end. */
function splitOffUnit(words: readonly Word[]): { unit?: LoadUnit; rest: Word[] } {
  for (const length of [2, 1]) {
    for (let at = words.length - length; at >= 0; at--) {
      const text = words.slice(at, at + length).map((word) => word.text);
      const unit = text[0].length > 1 || at === words.length - 1 ? loadUnit(text.join('')) : undefined;
      if (unit) return { unit, rest: words.toSpliced(at, length) };
    }
  }
  return { rest: [...words] };
}

/** "Unit weight" and "kg per box" are of one item, and a vehicle's gross weight is not what it may load. */
function isOtherWeight(table: TableName, words: readonly Word[]): boolean {
  if (table === 'routes')
    return (
      mentions(words, 'total', 'vehicle') &&
      !mentions(words, 'capacity', 'quantity') &&
      words.some(({ text }) => /weight|poids|peso|gewicht/.test(text)) &&
      (mentions(words, 'total') || !mentions(words, 'max'))
    );
  const isPer = words.some(
    ({ text }, at) => /^(per|par|por|pro)$/.test(text) && !mentions(words.slice(at), 'stop', 'order'),
  );
  return (
    isPer ||
    (mentions(words, 'perItem') &&
      words.some(({ text }) => loadUnit(text) || /^(weight|volume)$/.test(knownLoad(text) ?? '')))
  );
}

function fieldFor(table: TableName, words: readonly Word[]): HeaderLoad['field'] {
  if (table === 'routes') return 'Capacities';
  return mentions(words, 'collect') ? 'PickupQuantities' : 'DeliveryQuantities';
}

const ENDS_AS_LABEL = /^(id|code|ref|no|nr|number|#|type|\d+)$/;
/** On their own these are a storey, a flat, an article and a file. */
const MEAN_OTHER_THINGS = /^(floor|unit|item|case|place)$/;

/** Any header has a reading as a load, if only under its own words. `undefined` where it must not be taken for one. */
export function headerLoad(table: TableName, header: string): HeaderLoad | undefined {
  const words = wordsOf(header);
  if ((table !== 'orders' && table !== 'routes') || isOtherWeight(table, words)) return undefined;
  const { unit, rest } = splitOffUnit(words);
  if (ENDS_AS_LABEL.test(rest.at(-1)?.text ?? '')) return undefined;
  const field = fieldFor(table, words);
  const isCounted =
    table === 'routes'
      ? mentions(words, 'capacity') || (mentions(words, 'max') && mentions(words, 'quantity'))
      : mentions(words, 'quantity');
  const naming = rest.filter((word) => !isAny(word, AROUND_IN[table]));
  const texts = naming.map(({ text }) => text);
  const known = texts.map((text) => (!isCounted && MEAN_OTHER_THINGS.test(text) ? undefined : knownLoad(text)));
  // "Package weight" is a weight, and "Pallet places" are pallets.
  const measure = unit?.measure ?? known.find((name) => name === 'weight' || name === 'volume');
  const usual = measure ?? known.find(Boolean) ?? (texts.length > 1 ? knownLoad(texts.join('')) : undefined);
  if (known.every(Boolean) || (texts.length > 1 && knownLoad(texts.join(''))))
    return { field, name: usual ?? '', unit, isSure: usual !== undefined || isCounted };
  const name = texts.filter((_, at) => !measure || known[at] !== measure).join(' ');
  const isPlain = naming.every((word, at) => known[at] || word.notions.length === 0);
  const fallback =
    table === 'orders' ? usual : isCounted ? (usual ?? name) : mentions(words, 'max') ? usual : undefined;
  return { field, name, unit, isSure: false, fallback: isPlain ? fallback : undefined };
}
