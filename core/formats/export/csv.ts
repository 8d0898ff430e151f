import Papa from 'papaparse';
import { asText, type Handout, stopsTable } from './tables.ts';

/** Without it Excel reads the file in a legacy code page. */
const BYTE_ORDER_MARK = '\uFEFF';

/** Text that a spreadsheet would run as a formula gets a leading apostrophe, which the import takes off again. */
export function writeCsv(handout: Handout): string {
  const { header, rows } = stopsTable(handout);
  return (
    BYTE_ORDER_MARK + Papa.unparse([header, ...rows.map((row) => row.map(asText))], { escapeFormulae: /^[=+\-@\t\r]/ })
  );
}
