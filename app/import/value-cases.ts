// The faulty values of an import, as the list to mend shows them: cells that are alike make one entry.
import type { ConvertedSheet, SheetFault } from '../../core/formats/import/assemble.ts';
import { typedText } from '../../core/formats/import/guesses.ts';
import type { Fault } from '../../core/scenario/types.ts';

export interface ValueCase {
  item: string;
  sheet: number;
  line: number;
  column: number | null;
  /** Empty once it is mended. */
  faults: Fault[];
  /** The other lines that have the same text in this column, and the same fault. */
  alike: number[];
  /** The sheet whose row is to be placed: a ride’s pickup has another than its drop-off. */
  holder?: number;
}

export function valueKey(sheet: number, line: number, column: number | null): string {
  return `${sheet}:${line}:${column}`;
}

/** Names, numbers in a sequence and places must differ from row to row, so no one text mends two. */
function isOfItsRow({ code, field }: Fault): boolean {
  return ['Name', 'geometry'].includes(field ?? '') || /twice|coordinate|shape|extra-cells/.test(code);
}

function withAlikeJoined(cases: ValueCase[], sheets: ConvertedSheet[]): ValueCase[] {
  const firsts = new Map<string, ValueCase>();
  for (const each of cases) {
    const { item, sheet, line, column, faults } = each;
    const isAlone = column === null || faults.some(isOfItsRow);
    const text = isAlone ? '' : typedText(sheets[sheet].sheet, line, [column]);
    const key = isAlone ? item : JSON.stringify([sheet, column, text, faults.map(({ code }) => code)]);
    if (!firsts.get(key)?.alike.push(line)) firsts.set(key, each);
  }
  return [...firsts.values()];
}

/** One that the user has `touched` stays in the list once it is mended. */
export function valueCases(faults: SheetFault[], touched: string[], sheets: ConvertedSheet[]): ValueCase[] {
  const cases = new Map<string, ValueCase>();
  for (const item of touched.filter((each) => !each.endsWith('address'))) {
    const [sheet, line, column] = item.split(':').map(Number);
    cases.set(item, { item, sheet, line, column: Number.isNaN(column) ? null : column, faults: [], alike: [] });
  }
  for (const { fault, sheet, line, column, holder } of faults) {
    const item = valueKey(sheet, line, column);
    const others = cases.get(item)?.faults ?? [];
    cases.set(item, { item, sheet, line, column, faults: [...others, fault], alike: [], holder });
  }
  const sorted = [...cases.values()].sort(
    (a, b) => a.sheet - b.sheet || a.line - b.line || (a.column ?? -1) - (b.column ?? -1),
  );
  return withAlikeJoined(sorted, sheets);
}
