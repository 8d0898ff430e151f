// Rows of stops that only their name makes depots. A grocer may be called Almacén, so the user has the last word.
import { nameKey } from '../../../scenario/names.ts';
import type { Scenario } from '../../../scenario/types.ts';
import { parseAmounts } from '../../../scenario/values/numbers.ts';
import { mentions, wordsOf } from '../columns/words.ts';
import type { ImportedRow } from '../convert.ts';
import type { ConvertedSheet } from '../converted.ts';
import { folded, within } from '../folded.ts';
import { cellsAt } from '../guesses.ts';
import type { Question } from '../types.ts';
import { DEPOT, DEPOT_WORD } from './row-kinds.ts';
import { loadOf } from './rows.ts';

/** The answers that name no one row. */
export const ALL_ROWS = 'all';
export const NO_ROW = 'none';

const HAS_DEPOT_WORD = new RegExp(`\\b${DEPOT}\\b|(?:zentral|haupt)lager`);
const SHOP_CHAINS = within('(?:home|office|brico|restaurant) depot');
/** More names than this with such a word are a trade's, or a chain's. */
const MOST_NAMES = 3;
const LONGEST_NAME = 40;

interface Suspect {
  row: ImportedRow;
  name: string;
}

const hasLoad = (row: ImportedRow): boolean => parseAmounts(String(loadOf(row) ?? ''))?.some(Boolean) ?? true;

function suspectsIn({ sheet, rows, targets }: ConvertedSheet, column: number): Suspect[] {
  const texts = rows.map(({ line }) => String(cellsAt(sheet, line)[column] ?? ''));
  const isOfNames = new Set(texts).size * 2 > texts.length;
  if (targets[column] !== 'Name' && !isOfNames) return [];
  const found = rows.flatMap((row, at) => {
    const name = texts[at];
    const text = name.length <= LONGEST_NAME && /\p{L}{3}/u.test(name) ? folded(name) : '';
    return HAS_DEPOT_WORD.test(text) && !SHOP_CHAINS.test(text) ? { row, name, isBare: DEPOT_WORD.test(text) } : [];
  });
  const areFew = new Set(found.map(({ name }) => name)).size <= MOST_NAMES;
  const areLoaded = found.length > 0 && rows.some(hasLoad);
  return found.filter(({ row, isBare }) => {
    const isAtEnd = row === rows[0] || row === rows.at(-1);
    const isEmptyHanded = areLoaded && !hasLoad(row);
    return isBare || (areFew ? isAtEnd || isEmptyHanded : isAtEnd && isEmptyHanded);
  });
}

function suspectsOf(each: ConvertedSheet, base: Scenario): Suspect[] {
  const columns = each.targets.flatMap((target, column) => {
    const isOfOtherThings = mentions(wordsOf(each.sheet.headers[column]), 'depot', 'label', 'origin', 'address');
    return target === 'Name' || (target === 'own' && !isOfOtherThings) ? column : [];
  });
  const found = columns.flatMap((column) => suspectsIn(each, column));
  const orders = each.mode === 'update' && found.length > 0 ? base.tables.orders : [];
  const settled = new Set(orders.map(({ attributes }) => nameKey(attributes.Name)));
  return found.filter(
    ({ row }, at) => !settled.has(nameKey(row.attributes.Name)) && found.findIndex((other) => other.row === row) === at,
  );
}

/** Where routes lack a depot, a row that is called just Depot and has no load is taken for it beforehand. */
export function depotsByName(
  each: ConvertedSheet,
  base: Scenario,
  lacksDepot: boolean,
): { rows: Set<ImportedRow>; asked: ConvertedSheet } {
  const suspects = suspectsOf(each, base);
  if (suspects.length === 0) return { rows: new Set(), asked: each };
  const names = [...new Set(suspects.map(({ name }) => name))];
  const isEvident =
    lacksDepot && names.length === 1 && DEPOT_WORD.test(folded(names[0])) && !suspects.some(({ row }) => hasLoad(row));
  const given = each.answers.depotRow ?? (isEvident ? names[0] : '');
  const depotRow = [...names, ALL_ROWS, NO_ROW].find((option) => nameKey(option) === nameKey(given));
  const values = { choices: names.join('\n'), names: names.join(', '), count: names.length };
  const question: Question = { about: 'depotRow', example: names[0], line: suspects[0].row.line, column: null, values };
  return {
    rows: new Set(suspects.flatMap(({ row, name }) => (depotRow === ALL_ROWS || depotRow === name ? row : []))),
    asked: { ...each, questions: [...each.questions, question], answers: { ...each.answers, depotRow } },
  };
}
