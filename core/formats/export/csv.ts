import Papa from 'papaparse';
import type { Cell } from '../../scenario/types.ts';
import { asText, type Handout, stopsTable } from './tables.ts';

/** Without it Excel reads the file in a legacy code page. */
const BYTE_ORDER_MARK = '\uFEFF';
const FORMULA = /^[=+\-@\t\r]/;
/** A plus and digits alone can do no harm, and a mailing tool needs them as they are. */
const FORMULA_BUT_PHONE = new RegExp(`(?!\\+\\d+$)${FORMULA.source}`);

/** Text that a spreadsheet would run as a formula gets a leading apostrophe, which the import takes off again. */
export function csvText(rows: Cell[][], { keepsPhones = false } = {}): string {
  return BYTE_ORDER_MARK + Papa.unparse(rows, { escapeFormulae: keepsPhones ? FORMULA_BUT_PHONE : FORMULA });
}

export function writeCsv(handout: Handout): string {
  const { header, rows } = stopsTable(handout);
  return csvText([header, ...rows.map((row) => row.map(asText))]);
}
