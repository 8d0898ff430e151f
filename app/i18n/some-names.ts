import { appMessages } from './messages.ts';

const MOST_NAMED = 5;

/** "Bakery, Deli", or the first few "and 12 more". */
export function someNames(names: readonly string[]): string {
  const count = names.length - MOST_NAMED;
  return count > 1
    ? appMessages().days.andMore({ names: names.slice(0, MOST_NAMED).join(', '), count })
    : names.join(', ');
}
