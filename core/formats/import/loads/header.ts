// The load that a header names: "Weight (kg)", "CapBags", "Max pallets", "Return crates", "Kegs capacity".
import type { Dimension } from '../../../scenario/loads/dimensions.ts';
import { knownLoad } from '../../../scenario/loads/names.ts';
import { type LoadUnit, loadUnit } from '../../../scenario/loads/units.ts';
import type { TableName } from '../../../scenario/types.ts';
import { isAny, mentions, type Notion, type Word, wordsOf } from '../columns/words.ts';

export type Side = 'orders' | 'routes';

export interface HeaderLoad extends Dimension {
  field: 'DeliveryQuantities' | 'PickupQuantities' | 'Capacities';
  /** Otherwise it is a load only if the other table has one of this name, or the user says so. */
  isSure: boolean;
  /** What it is taken for where it is not sure but has no rival: "SO weight" is a weight. */
  fallback?: string;
  /** Only on the user's word: the weight of one item, a pallet's number. */
  isDoubtful?: boolean;
}

const AROUND: Notion[] = ['filler', 'quantity', 'total', 'goods', 'number', 'required'];
const AROUND_IN: Record<Side, Notion[]> = {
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

const isMeasure = (name: string | undefined): boolean => name === 'weight' || name === 'volume';

/** "Unit weight" and "kg per box" are not of the whole order. */
function isOfOneItem(words: readonly Word[]): boolean {
  const per = words.findIndex(({ text }) => /^(per|par|por|pro)$/.test(text));
  if (per >= 0) return !mentions(words.slice(per), 'stop', 'order');
  return mentions(words, 'perItem') && words.some(({ text }) => loadUnit(text) || isMeasure(knownLoad(text)));
}

/** A vehicle's own or gross weight is not what it may load. */
function isOfVehicleItself(words: readonly Word[]): boolean {
  const isWeight = words.some(({ text }) => /^(weight|poids|peso|gewicht)$/.test(text));
  const isWhole = mentions(words, 'total') || (mentions(words, 'vehicle') && !mentions(words, 'max'));
  return isWeight && isWhole && !mentions(words, 'capacity', 'quantity');
}

function saysItCounts(table: Side, words: readonly Word[]): boolean {
  if (table === 'orders') return mentions(words, 'quantity');
  return mentions(words, 'capacity') || (mentions(words, 'max') && mentions(words, 'quantity'));
}

const ENDS_AS_LABEL = /^(id|code|ref|no|nr|number|#|type|\d+)$/;
/** On their own these are a storey, a flat, an article, a file and a town. */
const MEAN_OTHER_THINGS = /^(floor|unit|item|case|place)$/;

/** Any header of orders or routes has a reading as a load, if only under its own words. */
export function headerLoad(table: TableName, header: string): HeaderLoad | undefined {
  if (table !== 'orders' && table !== 'routes') return undefined;
  const words = wordsOf(header);
  const { unit, rest } = splitOffUnit(words);
  const field =
    table === 'routes' ? 'Capacities' : mentions(words, 'collect') ? 'PickupQuantities' : 'DeliveryQuantities';
  const isCounted = saysItCounts(table, words);
  const naming = rest.filter((word) => !isAny(word, AROUND_IN[table]));
  const texts = naming.map(({ text }) => text);
  const known = texts.map((text) => (!isCounted && MEAN_OTHER_THINGS.test(text) ? undefined : knownLoad(text)));
  const joined = texts.length > 1 ? knownLoad(texts.join('')) : undefined;
  // "Package weight" is a weight, and "Pallet places" are pallets.
  const measure = unit?.measure ?? known.find(isMeasure);
  const usual = measure ?? joined ?? known.find(Boolean);
  const own = texts.filter((_, at) => !measure || known[at] !== measure).join(' ');
  if (ENDS_AS_LABEL.test(rest.at(-1)?.text ?? '') || (table === 'routes' ? isOfVehicleItself : isOfOneItem)(words))
    return { field, name: usual ?? own, unit, isSure: false, isDoubtful: true };
  if (joined || known.every(Boolean))
    return { field, name: usual ?? '', unit, isSure: usual !== undefined || isCounted };
  const isPlain = naming.every((word, at) => known[at] || word.notions.length === 0);
  const fallback = table === 'orders' || mentions(words, 'max') || isCounted ? usual : undefined;
  const ownLimit = table === 'routes' && isCounted ? own : undefined;
  return { field, name: own, unit, isSure: false, fallback: isPlain ? (fallback ?? ownLimit) : undefined };
}
