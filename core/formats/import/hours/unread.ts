// A column that is headed as hours, and in which no cell reads as such, must not pass for a plain note.
import { isEmpty } from '../../../scenario/values/cells.ts';
import type { Converted } from '../converted.ts';
import { type Guess, warningsOf } from '../guesses.ts';
import { meaningOf } from '../headers.ts';
import { isTable } from '../roles.ts';

export function withUnreadHours(converted: Converted): Converted {
  const warnings = converted.sheets.flatMap(({ sheet, targets, confirmed = [] }) => {
    const { role, headers, rows } = sheet;
    if (!isTable(role) || targets.includes('window') || targets.includes('TimeWindows')) return [];
    const guesses = headers.flatMap((header, column): Guess[] => {
      if (targets[column] !== 'own' || confirmed.includes(column) || meaningOf(role, header)?.target !== 'window')
        return [];
      const line = rows.find(({ cells }) => !isEmpty(cells[column]))?.line;
      return line === undefined ? [] : [{ code: 'hours-not-read', line, columns: [column], topic: header }];
    });
    return warningsOf(sheet, guesses);
  });
  return { ...converted, faults: [...converted.faults, ...warnings] };
}
