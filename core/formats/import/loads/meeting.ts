// What is known while the loads of an import find their places among the scenario's dimensions.
import { makeFault } from '../../../scenario/faults/index.ts';
import type { Dimension } from '../../../scenario/loads/dimensions.ts';
import type { Fault } from '../../../scenario/types.ts';
import type { ColumnDoubt, SheetChoice } from '../converted.ts';
import type { Side } from './header.ts';
import type { Use } from './uses.ts';

export interface Meeting {
  choices: SheetChoice[];
  uses: Use[];
  dimensions: Dimension[];
  /** The largest amount at each position, in the rows that are there already and stay. */
  held: Record<Side, (number | undefined)[]>;
  /** Those that were given a name, or a unit, by a guess. */
  guessed: Set<Use | number>;
  doubts: ColumnDoubt[];
}

export const otherSide = (side: Side): Side => (side === 'orders' ? 'routes' : 'orders');

export function isHeld({ held }: Meeting, position: number): boolean {
  return held.orders[position] !== undefined || held.routes[position] !== undefined;
}

export function ask(meeting: Meeting, use: Use, doubt: Pick<ColumnDoubt, 'kind' | 'other' | 'options'>): void {
  meeting.doubts.push({ sheet: use.sheet, column: use.column, example: String(use.largest ?? ''), ...doubt });
}

/** Each guess is said once, with the load and the unit that it came to. */
export function guessWarnings({ guessed, dimensions, choices, doubts }: Meeting): Fault[] {
  const isAsked = (use: Use): boolean =>
    doubts.some(({ sheet, column }) => sheet === use.sheet && column === use.column);
  return [...guessed].flatMap((guess) => {
    const { name, unit } = dimensions[typeof guess === 'number' ? guess : (guess.position ?? 0)];
    const values = { load: name, unit: unit?.symbol ?? '' };
    if (typeof guess === 'number') return makeFault('warning', 'loads-here-named', {}, values);
    if (isAsked(guess)) return [];
    const where = { value: guess.header, file: choices[guess.sheet].sheet.label };
    return makeFault('warning', guess.name ? 'load-unit-guessed' : 'load-guessed', {}, { ...values, ...where });
  });
}
