// The column that says on which day a row falls.
import type { Cell } from '../../../scenario/types.ts';
import { isEmpty } from '../../../scenario/values/cells.ts';
import { type DateOrder, formatDay } from '../../../scenario/values/times.ts';
import { exactly, folded, spaced } from '../folded.ts';
import { readSheetTime } from '../sheet-cells.ts';
import type { Sheet } from '../types.ts';
import { readClock, WEEKDAY } from './clock.ts';

const WITHOUT_YEAR = /^(\d\d?\/\d\d?|\d\d?\.\d\d?\.|\d\d?\.?[ -](de )?[a-z]{3,9}\.?|[a-z]{3,9}\.? \d\d?|\d\d?)$/;

/** `ms` is a time of day that stands beside the date. */
export function readDay(cell: Cell, order?: DateOrder): { label: string; day: number | null; ms: number } | undefined {
  const typed = String(cell).trim().slice(0, 80);
  const digits = typed.replace(/^(20\d\d)(\d\d)(\d\d)$/, '$1-$2-$3');
  const { day = null, ms = 0 } = readSheetTime(digits, order) ?? readClock(digits, order) ?? {};
  if (day !== null) return { label: formatDay(day), day, ms };
  const text = folded(typed);
  return WEEKDAY.test(text) || WITHOUT_YEAR.test(text) ? { label: typed.toLowerCase(), day, ms: 0 } : undefined;
}

const DAY = '(?:date|day|weekday|jour|fecha|dia|datum|tag|wochentag|data|giorno|dag)';
const VISIT =
  '(?:visit|service|delivery|deliver|due|job|appointment|appt|scheduled?|planned|requested|route|trip|ride|travel|run|shift|work|stop|pick ?up|collection|' +
  'visite|livraison|passage|intervention|tournee|prevue|rdv|visita|entrega|servicio|reparto|ruta|cita|' +
  'besuchs?|liefer|termin|einsatz|tour|fahrt|zustell|servico|consegna|intervento|bezoek|bezorg|lever|aflever|rit)';
const DAY_HEADER = exactly(
  `(?:${VISIT} ?){0,2}${DAY}`,
  `${DAY} (?:(?:of|de|du|d|di|da|del|della) )?(?:la )?${VISIT}(?: ${VISIT})?`,
  'day of (?:the )?week',
);

/** Not the date of the order or of its invoice: one whose header is a visit's or says no more, and whose cells are days. */
export function dayColumn({ headers, rows }: Sheet): number | undefined {
  const columns = headers.flatMap((header, column) => {
    if (!DAY_HEADER.test(spaced(header))) return [];
    const cells = [...new Set(rows.map(({ cells }) => cells[column]))].filter((cell) => !isEmpty(cell));
    const days = cells.filter((cell) => (readDay(cell, 'day-first') ?? readDay(cell, 'month-first'))?.ms === 0);
    return days.length * 2 > cells.length ? column : [];
  });
  const bare = exactly(DAY);
  const rank = (column: number): number =>
    2 * Number(bare.test(spaced(headers[column]))) + Number(!/\d/.test(String(rows[0].cells[column])));
  return columns.sort((a, b) => rank(a) - rank(b))[0];
}
