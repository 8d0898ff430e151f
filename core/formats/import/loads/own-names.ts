// Columns of numbers that are loads because the other table has one of that name: "Kegs" and "Max kegs".
import { ownColumns } from '../../../scenario/edit.ts';
import { makeFault } from '../../../scenario/faults/index.ts';
import { dimensionsOf } from '../../../scenario/loads/dimensions.ts';
import { loadKey } from '../../../scenario/loads/names.ts';
import type { Fault, Scenario } from '../../../scenario/types.ts';
import { contentsOf } from '../columns/contents.ts';
import { isHarmless } from '../columns/harmless.ts';
import type { SheetChoice } from '../converted.ts';
import { targetField } from '../headers.ts';
import { isTable } from '../roles.ts';
import { type HeaderLoad, headerLoad } from './header.ts';
import { otherSide } from './meeting.ts';
import type { Use } from './uses.ts';

type Candidate = HeaderLoad & { column: number };

function candidatesOf({ sheet, targets, confirmed }: SheetChoice): Candidate[] {
  const table = sheet.role;
  if (table !== 'orders' && table !== 'routes') return [];
  return targets.flatMap((target, column) => {
    const header = sheet.headers[column];
    const load = target === 'own' && !confirmed?.includes(column) ? headerLoad(table, header) : undefined;
    if (!load || load.isSure || load.isDoubtful || load.name === '' || isHarmless(table, header, 'numbers')) return [];
    return ['numbers', 'amounts', 'labels'].includes(contentsOf(sheet, column)) ? { ...load, column } : [];
  });
}

function namedLoads({ sheet, targets }: SheetChoice): string[] {
  const table = sheet.role;
  return table === 'orders' || table === 'routes'
    ? targets.flatMap((target) => targetField(table, target)?.load ?? [])
    : [];
}

export function withOwnLoads(base: Scenario, choices: SheetChoice[]): SheetChoice[] {
  const candidates = choices.map(candidatesOf);
  return choices.map((choice, at) => {
    const facing = choices.flatMap((other, index) =>
      other.sheet.role === choice.sheet.role
        ? []
        : [...namedLoads(other), ...candidates[index].map(({ name }) => name)],
    );
    const met = new Set([...facing, ...dimensionsOf(base).map(({ name }) => name)].map(loadKey));
    const targets = [...choice.targets];
    const { role, headers } = choice.sheet;
    const inHeaders =
      candidates[at].length > 0 && isTable(role) ? headers.map((header) => headerLoad(role, header)) : [];
    for (const { column, field, name, fallback } of candidates[at]) {
      const rivals = inHeaders.filter((other) => other?.fallback === fallback && other?.field === field);
      const isAlone = rivals.length === 1 && !targets.includes(`${field}:${fallback}`);
      const isLimit = field === 'Capacities' && fallback;
      const load = met.has(loadKey(name)) ? name : (isAlone && fallback) || (isLimit && name);
      if (load && !targets.includes(`${field}:${load}`)) targets[column] = `${field}:${load}`;
    }
    return { ...choice, targets };
  });
}

/** A load whose other half came in earlier, and was then kept out of the plan. */
export function keptAsOwn(base: Scenario, choices: SheetChoice[], uses: Use[]): Fault[] {
  return (['orders', 'routes'] as const).flatMap((table) => {
    if (choices.some(({ sheet }) => sheet.role === table)) return [];
    const names = uses.flatMap(({ side, name }) => (side === otherSide(table) && name ? loadKey(name) : []));
    return ownColumns(table, base.tables[table]).flatMap((value) => {
      const load = headerLoad(table, value);
      const isKept = load?.name && !load.isSure && !load.isDoubtful && names.includes(loadKey(load.name));
      return isKept ? makeFault('warning', 'load-kept-as-own', { table }, { value }) : [];
    });
  });
}
