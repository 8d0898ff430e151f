import type { Fault } from '../types.ts';
import { causeOf, type FaultCode, placed } from './causes.ts';
import { type FaultValues, quoted, shown } from './wording.ts';

export { type FaultCode, isKnownCode } from './causes.ts';

/** Where a fault lies. A file's name goes in its values, as `file`. */
export type FaultPlace = Pick<Fault, 'table' | 'rowId' | 'rowNumber' | 'rowName' | 'field'>;

/** Uses the service's names for the table and field, which is how scripts and files know them. */
export function makeFault(
  severity: Fault['severity'],
  code: FaultCode,
  place: FaultPlace,
  values: FaultValues = {},
): Fault {
  const { table, rowNumber, rowName, field } = place;
  const row = [table, rowNumber && `row ${rowNumber}`, rowName && quoted(rowName)].filter(Boolean).join(' ');
  const file = values.file === undefined ? undefined : shown(values.file);
  const message = placed([file, row, field && shown(field)], causeOf(code, values, 'en'), 'en');
  return { severity, code, ...place, values, message };
}

/** The same fault, said to be in a file. */
export function inFile(fault: Fault, file: string): Fault {
  return { ...fault, values: { ...fault.values, file }, message: `${shown(file)}: ${fault.message}` };
}

export function hasErrors(faults: readonly Fault[]): boolean {
  return faults.some((fault) => fault.severity === 'error');
}

/** Whether the remedy is another map, to which the app and the command each name their own way. */
export function isOffMap({ code }: Fault): boolean {
  return code === 'addresses-off-map' || code === 'points-off-map';
}
