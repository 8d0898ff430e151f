// One unit for each load, and one for the numbers that state none.
import { dimensionSpelling } from '../../../scenario/loads/dimensions.ts';
import { LOAD_UNITS, type LoadUnit, type Measure } from '../../../scenario/loads/units.ts';
import type { Side } from './header.ts';
import { ask, isHeld, type Meeting } from './meeting.ts';
import type { Use } from './uses.ts';

/** What a vehicle can hold, from a bicycle to a road train. */
const LIKELY: Record<Measure, { least: number; most: number; usual: string[] }> = {
  weight: { least: 20, most: 100_000, usual: ['kg', 't', 'lb'] },
  volume: { least: 0.04, most: 200, usual: ['m³', 'L', 'ft³'] },
  floor: { least: 0, most: Infinity, usual: ['ldm'] },
};

function usualUnits(measure: Measure): LoadUnit[] {
  return LIKELY[measure].usual.flatMap((symbol) => LOAD_UNITS.filter((unit) => unit.symbol === symbol));
}

/** The other table's unit, unless that would make a van of 1,200 tonnes or of 3.5 kg. */
function likelyUnit(unit: LoadUnit, largest: number, side: Side): LoadUnit {
  const { least, most } = LIKELY[unit.measure];
  const isLikely = ({ size }: LoadUnit): boolean =>
    largest * size <= most && (side === 'orders' || largest * size >= least);
  return [unit, ...usualUnits(unit.measure)].find(isLikely) ?? unit;
}

function commonUnit(uses: Use[]): LoadUnit | undefined {
  const inHeaders = uses.flatMap(({ unit }) => unit ?? []);
  const units = new Set(inHeaders.length > 0 ? inHeaders : uses.flatMap(({ cellUnits }) => [...cellUnits]));
  const [first] = units;
  return units.size > 1 ? usualUnits(first.measure)[0] : first;
}

function guessUnit(meeting: Meeting, use: Use, name: string, common: LoadUnit, largest: number): void {
  const unit = likelyUnit(common, largest, use.side);
  use.unit = unit;
  meeting.guessed.add(use);
  const isAsked = meeting.doubts.some(({ sheet, column }) => sheet === use.sheet && column === use.column);
  if (unit === common || isAsked || use.index !== undefined) return;
  const units = new Set([unit, common, ...usualUnits(unit.measure)]);
  const options = [...units].map((each) => `${use.field}:${dimensionSpelling({ name, unit: each })}`);
  ask(meeting, use, { kind: 'unit', other: unit.symbol, options });
}

/** A load that the scenario has keeps its unit. */
export function settleUnits(meeting: Meeting): void {
  const { dimensions, held } = meeting;
  for (const [position, { name, unit: kept }] of dimensions.entries()) {
    const uses = meeting.uses.filter((use) => use.position === position);
    let unit = kept ?? commonUnit(uses);
    if (!unit) continue;
    if (!kept && isHeld(meeting, position)) {
      const side = held.routes[position] === undefined ? 'orders' : 'routes';
      const largest = held[side][position] ?? 0;
      // A small vehicle that holds the orders as they are is not taken for a lorry.
      const holdsAll =
        side === 'routes' && uses.every((use) => use.side === 'orders' && (use.largest ?? Infinity) <= largest);
      unit = likelyUnit(unit, largest, holdsAll ? 'orders' : side);
      meeting.guessed.add(position);
    }
    const isFree = !dimensions.some((other) => other.name === unit.measure);
    dimensions[position] = { name: name || (isFree ? unit.measure : ''), unit };
    for (const use of uses) {
      if (use.unit || !use.largest) use.unit ??= unit;
      else guessUnit(meeting, use, dimensions[position].name, unit, use.largest);
    }
  }
}
