// The tabs of a workbook of any format, as sheets.

import { looseKey } from '../../scenario/names.ts';
import type { Cell } from '../../scenario/types.ts';
import { MS_PER_DAY } from '../../scenario/units.ts';
import { formatTime, timeFromEpoch } from '../../scenario/values/times.ts';
import { sheetOfGrid } from './grid.ts';
import { roleNamed } from './roles.ts';
import { HELP_TITLE } from './template-labels.ts';
import type { Sheet } from './types.ts';

export interface WorkbookTab {
  /** The tab's name. */
  sheet: string;
  /** Rows of text, numbers, booleans, `null`, and dates that hold the clock's reading as if it were UTC. */
  data: unknown[][];
}

/** Day 0 in workbooks from old Macs. */
const MAC_ZERO_MS = Date.UTC(1904, 0, 1);

function toCell(value: unknown): Cell {
  if (!(value instanceof Date)) return value as Cell;
  // A serial date is a binary fraction, a hair off the second.
  const ms = Math.round(value.getTime() / 1000) * 1000;
  const time =
    ms >= MAC_ZERO_MS && ms <= MAC_ZERO_MS + MS_PER_DAY ? { day: null, ms: ms - MAC_ZERO_MS } : timeFromEpoch(ms);
  return time
    ? formatTime(time)
        .replace(/T00:00$/, '')
        .replace('T', ' ')
    : '#VALUE!';
}

const HELP_SHEETS = [...Object.values(HELP_TITLE), 'read me', 'instructions'].map(looseKey);

export function sheetsOfWorkbook(label: string, stem: string, tabs: WorkbookTab[]): Sheet[] {
  const filled = tabs.filter(({ sheet, data }) => data.length > 0 && !HELP_SHEETS.includes(looseKey(sheet)));
  return filled.flatMap(({ sheet, data }) => {
    const isAlone = filled.length === 1;
    const name = isAlone && !roleNamed(sheet) ? (roleNamed(stem) ? stem : `${stem} ${sheet}`) : sheet;
    return (
      sheetOfGrid(
        isAlone ? label : `${label} [${sheet}]`,
        name,
        data.map((cells) => cells.map(toCell)),
      ) ?? []
    );
  });
}
