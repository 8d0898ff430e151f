// Headers that no alias lists, by their words: "dst_lat", "TimeWindowFinish", "franja_inicio", "MaxTotalMin".
import { fieldOf, TABLES } from '../../../scenario/fields/index.ts';
import type { TableName } from '../../../scenario/types.ts';
import { specialTargets } from '../special-columns.ts';
import type { Target } from '../types.ts';
import { isAny, type Notion, type Word } from './words.ts';

/** A header fits if each group of `needs` has a word of its own, and its other words are among those or in `may`. */
interface Phrase {
  target: Target;
  needs: Notion[][];
  may: Notion[];
  /** So telling that one word may be any other, as in "cust2_lat". */
  isOpen?: boolean;
}

const PLACE: Notion[] = ['visit', 'stop', 'order', 'customer', 'destination', 'depot'];
const POINT: Notion[] = [...PLACE, 'coordinates', 'origin', 'address'];
const WINDOW: Notion[] = [
  'time',
  'window',
  'visit',
  'stop',
  'order',
  'customer',
  'service',
  'depot',
  'timeUnit',
  'open',
];
const SHIFT: Notion[] = ['time', 'window', 'shift', 'vehicle', 'visit', 'timeUnit'];
const LIMIT: Notion[] = ['total', 'vehicle', 'shift', 'date'];
const SPAN: Notion[] = ['time', 'duration', 'timeUnit'];
const FAR: Notion[] = ['distance', 'lengthUnit'];

const OF_PLACES: Phrase[] = [
  { target: 'coordinates', needs: [['latitude'], ['longitude', 'x']], may: POINT, isOpen: true },
  { target: 'latitude', needs: [['latitude']], may: [...POINT, 'y'], isOpen: true },
  { target: 'longitude', needs: [['longitude']], may: [...POINT, 'x'], isOpen: true },
  { target: 'latitude', needs: [['y']], may: POINT },
  { target: 'longitude', needs: [['x']], may: POINT },
  { target: 'coordinates', needs: [['coordinates']], may: PLACE },
  { target: 'address', needs: [['address']], may: [...PLACE, 'line'] },
  { target: 'postcode', needs: [['postcode']], may: [...PLACE, 'address', 'number'] },
  { target: 'city', needs: [['city']], may: [...PLACE, 'address', 'name'] },
  { target: 'MaxViolationTime1', needs: [['max'], ['late']], may: SPAN },
  { target: 'TimeWindowEnd1', needs: [['open'], ['until']], may: WINDOW },
  { target: 'TimeWindowStart1', needs: [['start'], ['window']], may: WINDOW, isOpen: true },
  { target: 'TimeWindowEnd1', needs: [['end'], ['window']], may: WINDOW, isOpen: true },
  // Minutes late are a result, and no end of a window.
  { target: 'own', needs: [['late']], may: SPAN },
  { target: 'TimeWindowStart1', needs: [['start']], may: WINDOW },
  { target: 'TimeWindowEnd1', needs: [['end']], may: WINDOW },
  { target: 'window', needs: [['window']], may: ['time', 'visit', 'stop', 'order', 'customer', 'service'] },
];

const OF_ORDERS: Phrase[] = [
  { target: 'ServiceTime', needs: [['service', 'stop'], SPAN], may: ['visit', 'order', 'goods'] },
  { target: 'ServiceTime', needs: [['duration']], may: ['visit', 'order', 'timeUnit'] },
  { target: 'day', needs: [['date'], ['visit', 'service']], may: ['goods'] },
  { target: 'Name', needs: [['order', 'customer', 'stop']], may: ['name', 'number'] },
];

const OF_ROUTES: Phrase[] = [
  { target: 'StartDepotName', needs: [['start', 'leave', 'origin'], ['depot']], may: ['name', 'number'] },
  { target: 'EndDepotName', needs: [['end', 'back', 'destination'], ['depot']], may: ['name', 'number'] },
  { target: 'depot', needs: [['depot']], may: ['name', 'number', 'vehicle'] },
  { target: 'LatestEndTime', needs: [['end', 'back']], may: SHIFT },
  { target: 'LatestStartTime', needs: [['end'], ['start', 'leave']], may: SHIFT },
  { target: 'EarliestStartTime', needs: [['start', 'leave']], may: SHIFT },
  {
    target: 'MaxOrderCount',
    needs: [['max'], ['order', 'stop', 'visit', 'customer']],
    may: [...LIMIT, 'number', 'quantity'],
  },
  { target: 'MaxTotalDistance', needs: [['max'], FAR], may: [...LIMIT, 'drive'] },
  { target: 'MaxTotalTravelTime', needs: [['max'], ['drive']], may: [...LIMIT, ...SPAN] },
  { target: 'MaxTotalTime', needs: [['max'], SPAN], may: LIMIT },
  { target: 'MaxTotalTime', needs: [['shift'], ['duration']], may: [...LIMIT, ...SPAN] },
  { target: 'FixedCost', needs: [['cost'], ['fixed']], may: ['vehicle', 'money'] },
  { target: 'CostPerUnitDistance', needs: [['cost'], ['lengthUnit']], may: ['money', 'distance'] },
  { target: 'CostPerUnitTime', needs: [['cost'], ['timeUnit']], may: ['money', 'time'] },
  { target: 'Name', needs: [['vehicle']], may: ['name', 'number'] },
  { target: 'Name', needs: [['plate']], may: ['vehicle', 'number', 'label'] },
];

const SHARED: Phrase[] = [
  { target: 'SpecialtyNames', needs: [['skill']], may: ['required', 'name', 'vehicle', 'order'] },
  { target: 'Name', needs: [['name']], may: ['depot'] },
];

const PHRASES: Partial<Record<TableName, Phrase[]>> = {
  orders: [...OF_PLACES, ...OF_ORDERS, ...SHARED],
  depots: [...OF_PLACES, { target: 'Name', needs: [['depot']], may: ['name', 'number'] }, ...SHARED],
  routes: [...OF_ROUTES, ...SHARED],
};

function meets(words: readonly Word[], [group, ...rest]: Notion[][]): boolean {
  return !group || words.some((word, at) => isAny(word, group) && meets(words.toSpliced(at, 1), rest));
}

function fits({ needs, may, isOpen }: Phrase, words: readonly Word[]): boolean {
  if (!meets(words, needs)) return false;
  const allowed: Notion[] = ['filler', ...needs.flat(), ...may];
  const others = words.filter((word) => !isAny(word, allowed));
  return others.length === 0 || (isOpen === true && others.length === 1 && others[0].notions.length === 0);
}

/** "Window start 2" is of the second window. Any other target has no second, and "Address 2" is no address. */
function numbered(table: TableName, target: Target, numbers: string[]): Target | undefined {
  if (numbers.every((number) => ['1', '84'].includes(number))) return target;
  const second = target.replace(/1$/, '2');
  return numbers.join() === '2' && second !== target && fieldOf(table, second) ? second : undefined;
}

export function phraseTarget(table: TableName, all: readonly Word[]): Target | undefined {
  const numbers = all.flatMap(({ text }) => (/^\d/.test(text) ? text : []));
  const words = all.filter(({ text }) => !/^\d/.test(text));
  if (!words.some(({ notions }) => notions.length > 0)) return undefined;
  const { target } = PHRASES[table]?.find((phrase) => fits(phrase, words)) ?? {};
  const exists = (name: Target): boolean =>
    TABLES[table].fields.some((field) => field.name === name) || specialTargets(table).some((each) => each === name);
  return target && exists(target) ? numbered(table, target, numbers) : undefined;
}
