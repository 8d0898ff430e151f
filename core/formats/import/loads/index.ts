// Brings the loads of all sheets, and those that the scenario has, to one list of dimensions.
import {
  type Dimension,
  dimensionsOf,
  readDimensions,
  UNNAMED,
  writeDimensions,
} from '../../../scenario/loads/dimensions.ts';
import { amountsIn } from '../../../scenario/loads/edit.ts';
import { hasNames } from '../../../scenario/loads/text.ts';
import type { Fault, Json, Scenario } from '../../../scenario/types.ts';
import type { ColumnDoubt, SheetChoice } from '../converted.ts';
import type { Target } from '../types.ts';
import type { Side } from './header.ts';
import { guessWarnings, type Meeting } from './meeting.ts';
import { keptAsOwn, withOwnLoads } from './own-names.ts';
import { placeLoads } from './places.ts';
import { type LoadReader, loadReader } from './rows.ts';
import { settleUnits } from './units.ts';
import { type Use, usesOf } from './uses.ts';

export interface Loads {
  /** With the targets that the meeting gave them. */
  choices: SheetChoice[];
  /** By sheet. */
  readers: LoadReader[];
  settings: Record<string, Json>;
  doubts: ColumnDoubt[];
  faults: Fault[];
}

function largestHeld(base: Scenario, side: Side, choices: SheetChoice[]): Meeting['held'][Side] {
  const largest: Meeting['held'][Side] = [];
  if (choices.some(({ sheet, mode }) => sheet.role === side && mode === 'replace')) return largest;
  for (const list of amountsIn(base, side))
    for (const [at, amount] of list.entries()) if (amount !== null) largest[at] = Math.max(largest[at] ?? 0, amount);
  return largest;
}

/** A column of one load says which it was taken for. */
function withNames(choice: SheetChoice, uses: Use[], dimensions: Dimension[]): SheetChoice {
  const targets = choice.targets.map((target, at): Target => {
    const [use, ...others] = uses.filter(({ column }) => column === at);
    const name = use && others.length === 0 && dimensions[use.position ?? 0].name;
    return name && !target.includes(':') ? `${use.field}:${name}` : target;
  });
  return { ...choice, targets };
}

/** `given` is the `load_dimensions` of the files, which names the numbers of their lists. */
export function meetLoads(base: Scenario, matched: SheetChoice[], given: Json | undefined): Loads {
  const choices = withOwnLoads(base, matched);
  const [kept, ofFiles] = [dimensionsOf(base), readDimensions(given)];
  const held = { orders: largestHeld(base, 'orders', choices), routes: largestHeld(base, 'routes', choices) };
  const length = Math.max(kept.length, held.orders.length, held.routes.length);
  const dimensions = length > 0 ? Array.from({ length }, (_, at) => kept[at] ?? UNNAMED) : [...(ofFiles ?? [])];
  const uses = choices.flatMap((choice, at) => usesOf(choice, at, ofFiles ?? kept));
  const meeting: Meeting = { choices, uses, dimensions, held, guessed: new Set(), doubts: [] };
  placeLoads(meeting);
  settleUnits(meeting);
  const bySheet = choices.map((_, at) => uses.filter(({ sheet }) => sheet === at));
  return {
    choices: choices.map((choice, at) => withNames(choice, bySheet[at], dimensions)),
    readers: bySheet.map((each) => loadReader(each, dimensions)),
    settings: hasNames(dimensions) ? { load_dimensions: writeDimensions(dimensions) } : {},
    doubts: meeting.doubts,
    faults: [...guessWarnings(meeting), ...keptAsOwn(base, choices, uses)],
  };
}
