import { parseWindowList } from '../scenario/values/window-list.ts';

/** Whether it can be read as hours that hold week after week. Ranges with dates are those of one order. */
export function areOpeningHours(text: string): boolean {
  const list = parseWindowList(text);
  return list !== null && ('hours' in list || list.ranges.every(([start]) => start.day === null));
}
