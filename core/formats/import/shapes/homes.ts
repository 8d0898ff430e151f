// The places that routes give themselves become depots.
import { nameKey } from '../../../scenario/names.ts';
import type { Scenario } from '../../../scenario/types.ts';
import { convertSheet, type ImportedRow } from '../convert.ts';
import type { Converted } from '../converted.ts';
import { type Guess, typedText, warningsOf } from '../guesses.ts';
import { rowsAfter } from '../rows-after.ts';
import type { SpecialTarget } from '../types.ts';
import { HOME_TARGETS } from './home-columns.ts';
import { hasPlace, placeKey, withAttributes } from './rows.ts';

const FIELDS = ['StartDepotName', 'EndDepotName'];

export function withHomes(converted: Converted, base: Scenario): Converted {
  const [sheets, faults] = [[...converted.sheets], [...converted.faults]];
  for (const [source, each] of converted.sheets.entries()) {
    const { sheet, options } = each;
    if (sheet.role !== 'routes' || !options) continue;
    const taken = new Set(rowsAfter('depots', sheets, base).map(({ attributes }) => nameKey(attributes.Name)));
    const names = new Map<string, string>();
    const guesses: Guess[] = [];
    const questions = [...each.questions];
    let { rows } = each;
    for (const [end, home] of HOME_TARGETS.entries()) {
      const targets = each.targets.map((target) => home[target as SpecialTarget] ?? 'ignore');
      const columns = targets.flatMap((target, column) => (target === 'ignore' ? [] : column));
      if (columns.length === 0) continue;
      const places = convertSheet('depots', sheet, targets, { ...options, readLoads: () => ({}) });
      questions.push(...places.questions.filter(({ about }) => !questions.some((asked) => asked.about === about)));
      const depots: ImportedRow[] = [];
      rows = rows.map((row, at) => {
        const place = places.rows[at];
        const named = each.rows[at].attributes[FIELDS[end]];
        if (!hasPlace(place) || (named && taken.has(nameKey(named)))) return row;
        // Named after its place, it is the same depot when the list is next imported.
        const typed = typedText(sheet, row.line, place.address ? [targets.indexOf('address')] : columns);
        const name = named ? String(named) : (names.get(placeKey(place)) ?? typed);
        names.set(placeKey(place), name);
        if (!taken.has(nameKey(name))) depots.push(withAttributes(place, { Name: name }));
        taken.add(nameKey(name));
        guesses.push({ code: 'guess-home', line: row.line, columns, values: { name } });
        const returns = end === 0 && !row.attributes.EndDepotName ? { EndDepotName: name } : null;
        return withAttributes(row, { [FIELDS[end]]: name, ...returns });
      });
      sheets.push({
        ...each,
        sheet: { ...sheet, role: 'depots' },
        targets,
        mode: 'update',
        rows: depots,
        questions: [],
        source,
      });
    }
    sheets[source] = { ...each, rows, questions };
    faults.push(...warningsOf(sheet, guesses));
  }
  return { ...converted, sheets, faults };
}
