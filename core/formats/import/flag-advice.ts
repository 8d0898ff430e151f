// Faults as the command line tells them: a column's alike faults summed up, and with the flags that mend them.
import { makeFault } from '../../scenario/faults/index.ts';
import { shown } from '../../scenario/faults/wording.ts';
import type { Fault } from '../../scenario/types.ts';
import type { SheetChoice, SheetFault } from './assemble.ts';

const EXAMPLES = 3;
const MOST_TOLD_SINGLY = 6;

const advised = (fault: Fault, advice: string): Fault => ({ ...fault, message: `${fault.message} ${advice}` });
const keepAsOwn = (header: string): string => `To plan without the column, pass --column "${shown(header)}=own".`;

export function withFlagAdvice(fault: Fault): Fault {
  const { code, field, values } = fault;
  if (code === 'guess-inactive' && field) return advised(fault, `Pass --column "${shown(field)}=own" for that.`);
  if (code !== 'no-header' && code !== 'sheet-skipped') return fault;
  const table = `--table "${shown(values?.file ?? 'FILE')}=orders"`;
  return advised(
    fault,
    `Say what it holds with ${table} or another table, and its columns with --column "Header=Field".`,
  );
}

/** Each address is its own case, so those are all told. */
export function summedUp(traced: SheetFault[], sheets: SheetChoice[]): Fault[] {
  const groups = new Map<string, SheetFault[]>();
  const groupOf = traced.map((each, at) => {
    const { code, severity } = each.fault;
    const isOwnCase = code === 'address-not-found' || code === 'place-doubtful';
    const key = isOwnCase ? String(at) : `${each.sheet} ${each.column} ${code} ${severity}`;
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    return { group, place: group.push(each) };
  });
  return traced.flatMap(({ fault, sheet, column, line }, at) => {
    const { group, place } = groupOf[at];
    if (group.length <= MOST_TOLD_SINGLY || place <= EXAMPLES) return fault;
    if (place > EXAMPLES + 1) return [];
    const { label, headers, rows } = sheets[sheet].sheet;
    const header = column === null ? undefined : headers[column];
    const values = { count: group.length - EXAMPLES, first: line, last: group[group.length - 1].line, file: label };
    const sum = makeFault(fault.severity, 'more-alike', { field: header || undefined }, values);
    return header && group.length * 2 > rows.length ? advised(sum, keepAsOwn(header)) : sum;
  });
}
