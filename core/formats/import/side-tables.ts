// Sheets that become settings or specialties.
import { inFile } from '../../scenario/faults/index.ts';
import { SETTINGS } from '../../scenario/fields/index.ts';
import { looseKey } from '../../scenario/names.ts';
import type { Cell, Fault, Json, Scenario } from '../../scenario/types.ts';
import { isEmpty } from '../../scenario/values/cells.ts';
import { formatDay } from '../../scenario/values/times.ts';
import { addSetting, settingNamed } from '../service/parameters.ts';
import { addSpecialties } from '../service/specialties.ts';
import { readSheetTime } from './sheet-cells.ts';
import type { Answers, Sheet } from './types.ts';

function recordsOf({ headers, rows }: Sheet): Record<string, Cell>[] {
  return rows.map(({ cells }) => Object.fromEntries(headers.map((header, column) => [header, cells[column]])));
}

function settingKey(text: Cell): string | undefined {
  const key = looseKey(String(text));
  return (settingNamed(key) ?? SETTINGS.find(({ label }) => Object.values(label).map(looseKey).includes(key)))?.name;
}

/** A setting and its value on each row, with or without a header; or settings across the header, over one row. */
function settingPairs({ headers, rows }: Sheet): Cell[][] {
  if (headers.filter(settingKey).length > 1)
    return headers.map((header, column) => [header, rows[0]?.cells[column] ?? null]);
  const first = Math.max(
    0,
    headers.findIndex((header) => header !== ''),
  );
  return [...(settingKey(headers[first]) ? [headers] : []), ...rows.map(({ cells }) => cells)].map((cells) =>
    cells.slice(first),
  );
}

export function settingsOfSheets(sheets: Sheet[], answers: Answers, faults: Fault[]): Record<string, Json> {
  const settings: Record<string, Json> = {};
  for (const sheet of sheets) {
    const found: Fault[] = [];
    if (sheet.role === 'attribute_parameter_values') {
      addSetting(settings, sheet.role, { features: recordsOf(sheet).map((attributes) => ({ attributes })) }, found);
    }
    for (const [name, value] of sheet.role === 'settings' ? settingPairs(sheet) : []) {
      const key = settingKey(name) ?? String(name);
      const day = key === 'default_date' ? readSheetTime(value, answers.dateOrder)?.day : null;
      if (!isEmpty(name)) addSetting(settings, key, typeof day === 'number' ? formatDay(day) : value, found);
    }
    faults.push(...found.map((fault) => inFile(fault, sheet.label)));
  }
  return settings;
}

export function applySpecialties(scenario: Scenario, sheet: Sheet): Fault[] {
  if (sheet.role !== 'order_specialties' && sheet.role !== 'route_specialties') return [];
  const table = sheet.role === 'order_specialties' ? 'orders' : 'routes';
  return addSpecialties(table, scenario.tables[table], recordsOf(sheet)).map((fault) => inFile(fault, sheet.label));
}
