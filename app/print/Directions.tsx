import type { ReactNode } from 'react';
import { CODES, type Code } from '../../core/directions/codes.ts';
import type { Direction } from '../../core/directions/types.ts';
import { stopNumbers } from '../../core/formats/export/tables.ts';
import type { Route } from '../../core/plan/model/solution.ts';
import { useFormats, useMessages } from '../i18n/react.ts';
import { keyed } from './keyed.ts';

function hasCode({ subItemType, type }: Direction, code: Code): boolean {
  return subItemType === code.subItemType && type === code.type;
}

/** The drive to each stop, ending in its number. Times at the stops are in the table already. */
export function Directions({ route, directions }: { route: Route; directions: Direction[] }): ReactNode {
  const [t, formats] = [useMessages().print, useFormats()];
  const numbers = stopNumbers(route);
  const isArrival = (line: Direction): boolean => hasCode(line, CODES.arrive);
  const lines = directions.filter((line) => line.metres > 0 || isArrival(line) || hasCode(line, CODES.break));
  return (
    <section className="sheet-directions">
      <h2>{t.directions}</h2>
      <ul>
        {keyed(lines).map(([index, line]) => (
          <li key={index} dir="auto" data-driven={line.metres > 0}>
            {isArrival(line) && numbers[line.stopIndex] && `${numbers[line.stopIndex]}. `}
            {line.text} {line.metres > 0 && <em>{formats.shortDistance(line.metres)}</em>}
          </li>
        ))}
      </ul>
    </section>
  );
}
