// A fault is found in a value's kept form, but the user knows it by what stands in the file.

import type { FaultCode } from '../../scenario/faults/index.ts';
import type { FaultValues } from '../../scenario/faults/wording.ts';
import { fieldOf } from '../../scenario/fields/index.ts';
import type { Fault } from '../../scenario/types.ts';
import type { ImportedRow } from './convert.ts';
import type { SheetChoice } from './converted.ts';
import { typedText } from './guesses.ts';
import { targetField } from './headers.ts';
import { isTable } from './roles.ts';

/** The code and values under which a fault of an imported row is shown. */
export function asTyped(
  { sheet, targets }: SheetChoice,
  row: ImportedRow,
  { code, field, values = {} }: Fault,
): { code: FaultCode; values: FaultValues } {
  const { role } = sheet;
  const columnOf = (name: unknown): number | undefined => {
    const own = targets.flatMap((target, column) =>
      isTable(role) && targetField(role, target)?.field.name === name ? column : [],
    );
    return row.hours?.columns[String(name)] ?? (own.length === 1 ? own[0] : undefined);
  };
  const typed = { ...values };
  const quote = (key: string, column: number | undefined): void => {
    const text = key in values && column !== undefined ? typedText(sheet, row.line, [column]) : '';
    if (text) typed[key] = text;
  };
  const column = columnOf(field);
  // In a list of names the fault is with one of them, which is kept as it was typed.
  if (!(isTable(role) && fieldOf(role, field ?? '')?.lists)) quote('value', column);
  if (code === 'ends-before-start') quote('other', columnOf(values.otherField));
  if (code === 'windows-overlap') quote('other', columnOf('TimeWindowEnd1'));
  const isWindowCell = column !== undefined && targets[column] === 'window';
  const isNoWindow = isWindowCell && ['not-time', 'ends-before-start'].includes(code);
  return { code: isNoWindow ? 'not-window' : (code as FaultCode), values: typed };
}
