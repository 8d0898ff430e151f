import type { TableName } from '../../scenario/types.ts';
import { isObject } from '../../scenario/values/json.ts';
import { type DateOrder, dateOrderShownBy, SLASHED_DATE } from '../../scenario/values/times.ts';
import { serviceColumn } from './columns.ts';
import { attributesOf, type FeatureSet } from './feature-set.ts';

/** A request's dates settle each other. Failing that, "7/11/2015 11:00 AM" has the month first, as the service wrote it. */
export function requestDateOrder(sets: [TableName, FeatureSet][]): DateOrder | undefined {
  const dates: string[] = [];
  for (const [table, { features }] of sets) {
    for (const feature of features) {
      const attributes = isObject(feature) ? attributesOf(feature) : null;
      for (const [name, value] of Object.entries(isObject(attributes) ? attributes : {})) {
        const looksDated = typeof value === 'string' && SLASHED_DATE.test(value);
        if (looksDated && serviceColumn(table, name)?.field.type === 'time') dates.push(value);
      }
    }
  }
  const hasTwelveHours = dates.length > 0 && dates.every((date) => /[ap]m$/i.test(date.trim()));
  return dateOrderShownBy(dates) ?? (hasTwelveHours ? 'month-first' : undefined);
}
