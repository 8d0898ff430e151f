// Which table a sheet holds, from its name and its headers.
import type { Geometry } from '../../geo/types.ts';
import { TABLES } from '../../scenario/fields/index.ts';
import { headers } from '../../scenario/fields/shared.ts';
import { looseKey } from '../../scenario/names.ts';
import { TABLE_NAMES, type TableName } from '../../scenario/types.ts';
import { headersInEnglish, titleInEnglish } from '../plan-headers.ts';
import { meaningOf } from './headers.ts';
import { homeHeaderCount } from './shapes/home-columns.ts';
import { rideHeaderCount } from './shapes/ride-columns.ts';
import type { SheetRole, SideTable } from './types.ts';

const SIDE_TABLES: Record<SideTable, string[]> = {
  settings: headers('settings, parameters, réglages, paramètres, ajustes, configuración, einstellungen'),
  attribute_parameter_values: ['attribute_parameter_values'],
  order_specialties: ['order_specialties'],
  route_specialties: ['route_specialties'],
};

export function isTable(role: SheetRole | null): role is TableName {
  return TABLE_NAMES.includes(role as TableName);
}

function namesOf(table: TableName): string[] {
  return [table, ...Object.values(TABLES[table].label), ...TABLES[table].aliases].map(looseKey);
}

/** Where the name is a table's and nothing more. */
export function roleNamed(name: string): SheetRole | undefined {
  const key = looseKey(titleInEnglish(name));
  const side = (Object.keys(SIDE_TABLES) as SideTable[]).find((role) => SIDE_TABLES[role].map(looseKey).includes(key));
  return side ?? TABLE_NAMES.find((table) => namesOf(table).includes(key));
}

/** How many different things the headers would mean in that table. */
export function headerScore(table: TableName, cells: readonly string[]): number {
  const meanings = new Set(headersInEnglish(cells).flatMap((cell) => meaningOf(table, cell)?.target ?? []));
  return (
    meanings.size + (table === 'orders' ? rideHeaderCount(cells) : table === 'routes' ? homeHeaderCount(cells) : 0)
  );
}

function geometryKind(geometry: Geometry): 'point' | 'line' | 'polygon' {
  return 'x' in geometry ? 'point' : 'paths' in geometry ? 'line' : 'polygon';
}

/** A table's name within "Monday orders" outweighs one header, but not two. */
const NAME_HINT = 1.5;
/** A shorter word for one row counts only on its own, or "Paris" would hint at pairs and "retours" at routes. */
const SHORTEST_WORD_PART = 5;

function rowNamesOf(table: TableName, name: string): string[] {
  const words = name.split(/[^\p{L}\p{M}]+|(?<=\p{Ll})(?=\p{Lu})/u).map(looseKey);
  const names = Object.values(TABLES[table].rowLabel).map(looseKey);
  return names.filter((word) => word.length >= SHORTEST_WORD_PART || words.includes(word));
}

export function guessRole(name: string, cells: readonly string[], geometry?: Geometry | null): SheetRole | null {
  const named = roleNamed(name);
  if (named) return named;
  const key = looseKey(name);
  const candidates = TABLE_NAMES.filter((table) => !geometry || TABLES[table].geometry === geometryKind(geometry));
  const scores = candidates.map((table) => {
    const spellings = [...namesOf(table), ...rowNamesOf(table, name)];
    const hint = Math.max(
      0,
      ...spellings.filter((spelling) => key.includes(spelling)).map((spelling) => NAME_HINT + spelling.length / 100),
    );
    const score = headerScore(table, cells);
    return score > 0 || geometry ? score + hint : -1;
  });
  const best = Math.max(...scores);
  // An area with no route named is a barrier, not a zone.
  const index = geometry && 'rings' in geometry && best === 0 ? scores.length - 1 : scores.indexOf(best);
  return best >= 0 ? candidates[index] : null;
}
