// Columns of yes and no that say what an order needs and a vehicle has, such as cooling, become specialties.
import { nameKey } from '../../../scenario/names.ts';
import type { Cell, Scenario } from '../../../scenario/types.ts';
import type { Converted, ConvertedSheet } from '../converted.ts';
import { folded, spaced, within } from '../folded.ts';
import { cellsAt, type Guess, warningsOf } from '../guesses.ts';
import { rowsAfter } from '../rows-after.ts';
import { withAttributes } from './rows.ts';
import { NO, YES } from './ticks.ts';

const NEEDS = Object.entries({
  frozen: within('frozen, freezer, surgeles?, congelad[oa]s?, tiefkuhl\\w*, surgelat[oi], diepvries'),
  refrigerated: within(
    'cold, chilled, cool(?:ed|ing), reefer, fridge, refriger\\w+, frigo\\w*, froid, frio, (?:ge)?kuhl\\w*, freddo, (?:ge)?koel\\w*',
  ),
  tail_lift: within(
    'tail ?lift, lift ?gate, hayon, plataforma elevadora, (?:ladebordwand|hebebuhne), sponda, laadklep',
  ),
  crane: within('crane, grue, grua, (?:lade)?kran, guindaste, gru, kraan'),
  hazardous: within(
    'hazmat, hazardous, dangerous, adr, dangereu\\w+, peligros\\w+, gefahrgut, perigos\\w+, pericolos\\w+, gevaarlijk\\w*',
  ),
  wheelchair: within(
    'wheelchair, fauteuil roulant, silla de ruedas, rollstuhl, cadeira de rodas, sedia a rotelle, rolstoel',
  ),
});
/** "No cooling" says the opposite. */
const NEGATED = within('no, non, not, without, sans, sin, ohne, keine?, sem, nao, senza, geen, zonder');

const textOf = (cell: Cell | undefined): string => folded(String(cell ?? ''));
const namesIn = (cell: Cell | undefined): string[] => String(cell ?? '').match(/\S+/g) ?? [];

/** Each need with the columns that state it. */
function needColumns({ sheet, targets, confirmed }: ConvertedSheet): Map<string, number[]> {
  const found = new Map<string, number[]>();
  for (const [column, target] of targets.entries()) {
    if (target !== 'own' || confirmed?.includes(column)) continue;
    const header = spaced(sheet.headers[column]);
    const [need] = NEEDS.find(([, words]) => words.test(header)) ?? [];
    if (!need || NEGATED.test(header)) continue;
    const texts = new Set(sheet.rows.map(({ cells }) => textOf(cells[column])));
    if ([...texts].every((text) => YES.test(text) || NO.test(text)))
      found.set(need, [...(found.get(need) ?? []), column]);
  }
  return found;
}

function withSpecialties(
  table: 'orders' | 'routes',
  converted: Converted,
  base: Scenario,
  isKnown: (need: string) => boolean,
): Converted {
  const faults = [...converted.faults];
  const sheets = converted.sheets.map((each) => {
    const needs = each.sheet.role === table ? needColumns(each) : [];
    const guesses: Guess[] = [];
    let { rows } = each;
    for (const [name, columns] of needs) {
      const updated = each.mode === 'update' ? base.tables[table] : [];
      const before = new Map(updated.map(({ attributes }) => [nameKey(attributes.Name), attributes.SpecialtyNames]));
      const isUsed = isKnown(name);
      const code = table === 'routes' ? 'guess-equipment' : isUsed ? 'guess-need' : 'need-unmet';
      rows = rows.map((row) => {
        const ticked = columns.filter((column) => YES.test(textOf(cellsAt(each.sheet, row.line)[column])));
        if (ticked.length > 0) guesses.push({ code, line: row.line, columns: ticked, values: { name }, topic: name });
        if (!isUsed) return row;
        const { Name, SpecialtyNames = before.get(nameKey(Name)) } = row.attributes;
        const others = namesIn(SpecialtyNames).filter((other) => nameKey(other) !== name);
        return withAttributes(row, {
          SpecialtyNames: [...others, ...(ticked.length > 0 ? [name] : [])].join(' ') || null,
        });
      });
    }
    faults.push(...warningsOf(each.sheet, guesses));
    return { ...each, rows };
  });
  return { ...converted, sheets, faults };
}

/** Where the fleet says nothing of a need, every vehicle may well meet it. */
export function withNeeds(converted: Converted, base: Scenario): Converted {
  const equipped = withSpecialties('routes', converted, base, () => true);
  const known = new Set([
    ...equipped.sheets.flatMap((each) => (each.sheet.role === 'routes' ? [...needColumns(each).keys()] : [])),
    ...rowsAfter('routes', equipped.sheets, base).flatMap(({ attributes }) =>
      namesIn(attributes.SpecialtyNames).map(nameKey),
    ),
  ]);
  return withSpecialties('orders', equipped, base, (need) => known.has(need));
}
