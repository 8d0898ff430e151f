import type { Fault } from '../types.ts';
import { FILE_CAUSES } from './file-causes.ts';
import { IMPORT_CAUSES } from './import-causes.ts';
import { LOCATION_CAUSES } from './location-causes.ts';
import { MATRIX_CAUSES } from './matrix-causes.ts';
import { RULE_CAUSES } from './rule-causes.ts';
import { VALUE_CAUSES } from './value-causes.ts';
import { en, type FaultValues, sentence, shown } from './wording.ts';

export const CAUSES = {
  ...VALUE_CAUSES,
  ...RULE_CAUSES,
  ...FILE_CAUSES,
  ...IMPORT_CAUSES,
  ...LOCATION_CAUSES,
  ...MATRIX_CAUSES,
};

export type FaultCode = keyof typeof CAUSES;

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
  const row = [table, rowNumber && `row ${rowNumber}`, rowName && en(rowName)].filter(Boolean).join(' ');
  const file = values.file === undefined ? undefined : shown(values.file);
  const message = sentence([file, row, field && shown(field)], ': ', CAUSES[code].en(values));
  return { severity, code, ...place, values, message };
}

/** The same fault, said to be in a file. */
export function inFile(fault: Fault, file: string): Fault {
  return { ...fault, values: { ...fault.values, file }, message: `${shown(file)}: ${fault.message}` };
}

export function isKnownCode(code: string): code is FaultCode {
  return Object.hasOwn(CAUSES, code);
}

export function hasErrors(faults: readonly Fault[]): boolean {
  return faults.some((fault) => fault.severity === 'error');
}
