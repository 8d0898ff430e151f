// Vehicles that name no depot are based at the only one there is, or at those marked as the start and the end.
import { nameKey } from '../../../scenario/names.ts';
import type { Scenario } from '../../../scenario/types.ts';
import type { Converted, ConvertedSheet } from '../converted.ts';
import { type Guess, warningsOf } from '../guesses.ts';
import { rowsAfter } from '../rows-after.ts';
import { withAttributes } from './rows.ts';

export function withSoleDepot(converted: Converted, base: Scenario): Converted {
  const depots = rowsAfter('depots', converted.sheets, base).flatMap(
    ({ attributes }) => attributes.Name?.toString() ?? [],
  );
  const { start: starts = [], end: ends = [] } = converted.depotEnds ?? {};
  const known = new Set(base.tables.routes.map(({ attributes }) => nameKey(attributes.Name)));
  const faults = [...converted.faults];
  const sheets = converted.sheets.map((each): ConvertedSheet => {
    if (each.sheet.role !== 'routes' || depots.length === 0) return each;
    const homeless = each.rows.filter(
      ({ attributes }) =>
        !attributes.StartDepotName &&
        !attributes.EndDepotName &&
        !(each.mode === 'update' && known.has(nameKey(attributes.Name))),
    );
    if (homeless.length === 0) return each;
    const evident = depots.length === 1 ? depots[0] : starts.length === 1 && ends.length <= 1 ? starts[0] : undefined;
    const start = evident ?? depots.find((name) => nameKey(name) === nameKey(each.answers.depot));
    const end = (evident && ends[0]) || start;
    const { line } = homeless[0];
    const values = { choices: depots.join('\n'), depots: depots.join(', ') };
    // Among routes that name theirs, an empty cell is a slip to be mended in its row.
    if (!evident && homeless.length < each.rows.length) return each;
    const questions = evident
      ? each.questions
      : [...each.questions, { about: 'depot', example: depots[0], line, column: null, values } as const];
    const answers = { ...each.answers, depot: start };
    if (!start || !end) return { ...each, questions, answers };
    const guesses = homeless.map(
      (row): Guess => ({
        code: 'guess-base',
        line: row.line,
        columns: [],
        values: { start, end, kind: start === end ? '' : 'two' },
      }),
    );
    if (evident) faults.push(...warningsOf(each.sheet, guesses));
    const based = new Set(homeless);
    const rows = each.rows.map((row) =>
      based.has(row) ? withAttributes(row, { StartDepotName: start, EndDepotName: end }) : row,
    );
    return { ...each, rows, questions, answers };
  });
  return { ...converted, sheets, faults };
}
