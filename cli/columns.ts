// How each column of each sheet was read, in the words that --column takes. Scripts read the standard output.
import type { SheetReading } from '../core/formats/import/columns/report.ts';
import { shown } from '../core/scenario/faults/wording.ts';
import { printError } from './terminal.ts';

const NOTES: Partial<Record<string, string>> = {
  own: 'kept, not planned with',
  ignore: 'left out',
  status: 'leaves rows out of the plan',
};

export function printColumns(readings: SheetReading[]): void {
  for (const { label, table, columns } of readings) {
    const width = Math.max(...columns.map(({ header }) => shown(header).length));
    const lines = columns.map(({ header, target, unit }) => {
      const note = unit ? `counted in ${unit}` : NOTES[target];
      return `  ${shown(header).padEnd(width)} = ${shown(target)}${note ? ` (${note})` : ''}`;
    });
    printError([`Read ${shown(label)} as ${table}:`, ...lines, ''].join('\n'));
  }
}
