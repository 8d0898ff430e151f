// The top-level keys of a request, sorted into tables and settings.
import { makeFault } from '../../scenario/faults/index.ts';
import { SETTINGS, type Setting } from '../../scenario/fields/index.ts';
import { readDimensions, writeDimensions } from '../../scenario/loads/dimensions.ts';
import { looseKey } from '../../scenario/names.ts';
import { SETTING_NOTATION } from '../../scenario/settings.ts';
import { readTrafficProfile } from '../../scenario/traffic-profile.ts';
import { type Cell, type Fault, type Json, TABLE_NAMES, type TableName } from '../../scenario/types.ts';
import { isEmpty, parseCell } from '../../scenario/values/cells.ts';
import { asText, DEEPEST_NESTING, isTooDeep, type JsonObject, property } from '../../scenario/values/json.ts';
import { unwrapJson } from '../../scenario/values/lenient-json.ts';
import { readSpatialReference } from '../../scenario/values/spatial-reference.ts';
import { ownColumnName } from './columns.ts';
import { type SpecialtyOwner, specialtyOwner } from './specialties.ts';

export interface Parameters {
  tables: Partial<Record<TableName, unknown>>;
  specialties: Partial<Record<SpecialtyOwner, unknown>>;
  settings: Record<string, Json>;
  travelMatrix: unknown;
  tournee: unknown;
}

const TABLE_BY_KEY = new Map<string, TableName>([
  ...TABLE_NAMES.map((table) => [looseKey(table), table] as const),
  ['polylinebarriers', 'line_barriers'],
]);

const SETTING_BY_KEY = new Map(
  SETTINGS.flatMap((setting) =>
    [setting.name, ...(setting.otherNames ?? [])].map((name) => [looseKey(name), setting] as const),
  ),
);

/** About the exchange, not the plan. A token in particular must not be saved with a scenario. */
const TRANSPORT_KEYS = new Set(
  [
    'f',
    'token',
    'apiKey',
    'callback',
    'context',
    'returnZ',
    'returnM',
    'returnTrueCurves',
    'returnFeatureCollection',
    'returnColumnName',
    'simplifyFeatures',
    'env:processSR',
    '$schema',
  ].map(looseKey),
);

export function tableNamed(key: string): TableName | undefined {
  return TABLE_BY_KEY.get(looseKey(key));
}

export function settingNamed(key: string): Setting | undefined {
  return SETTING_BY_KEY.get(looseKey(key));
}

/** What the scripting interface calls the two values of each flag. */
const FLAG_KEYWORDS =
  /^(NO_)?(CLUSTER|USE_HIERARCHY|HIERARCHY|ROUTE_LINES|DIRECTIONS|SAVE_OUTPUT_LAYER|SAVE_ROUTE_DATA|STOP_SHAPES)$/i;

function keptDimensions(value: Json): Json {
  const dimensions = readDimensions(value);
  return dimensions ? writeDimensions(dimensions) : value;
}

function readSetting(setting: Setting, value: Json): Json {
  if (setting.name === 'traffic_profile') return readTrafficProfile(value) ?? value;
  if (setting.name === 'load_dimensions') return keptDimensions(value);
  if (setting.name === 'env:outSR') return readSpatialReference(value) ?? value;
  if (setting.name === 'restrictions' && typeof value === 'string') {
    return value
      .split(/[,;]/)
      .map((name) => name.replace(/['"[\]]/g, '').trim())
      .filter(Boolean);
  }
  if (typeof value === 'object') return value;
  const keyword = setting.type === 'flag' ? FLAG_KEYWORDS.exec(String(value)) : null;
  return keyword ? keyword[1] === undefined : parseCell(setting, value as Cell, SETTING_NOTATION);
}

/** Adds a setting in its kept form. An unknown one stays under its own key, for validation to warn of. */
export function addSetting(settings: Record<string, Json>, key: string, given: unknown, faults: Fault[]): void {
  if (isEmpty(given)) return;
  const setting = settingNamed(key);
  const field = setting?.name ?? ownColumnName(key);
  const parsed = setting?.type === 'json' || setting?.type === 'travelMode' ? unwrapJson(given) : { value: given };
  const mayBeBareNames = field === 'restrictions' || setting?.group === 'inert';
  if (!('value' in parsed) && !mayBeBareNames) {
    faults.push(makeFault('error', 'not-json', { field }, parsed));
    return;
  }
  const unwrapped = 'value' in parsed ? parsed.value : given;
  if (isTooDeep(unwrapped)) {
    faults.push(makeFault('error', 'too-deep', { field }, { limit: DEEPEST_NESTING }));
    return;
  }
  const json = (unwrapped instanceof Date ? unwrapped.getTime() : unwrapped) as Json;
  const value = setting ? readSetting(setting, json) : json;
  if (!Object.hasOwn(settings, field)) settings[field] = value;
  else if (asText(settings[field]) !== asText(value)) {
    faults.push(makeFault('error', 'given-twice', { field }, { value: asText(value), other: asText(settings[field]) }));
  }
}

export function sortParameters(request: JsonObject, faults: Fault[]): Parameters {
  const sorted: Parameters = { tables: {}, specialties: {}, settings: {}, travelMatrix: null, tournee: null };
  const tableKeys = new Map<TableName, string>();
  for (const [key, value] of Object.entries(request)) {
    const [table, owner] = [tableNamed(key), specialtyOwner(key)];
    // Scripts send "#" for a parameter that they leave out.
    if (isEmpty(value) || value === '#' || TRANSPORT_KEYS.has(looseKey(key))) continue;
    if (table) {
      const other = tableKeys.get(table);
      if (other) faults.push(makeFault('error', 'given-twice', { table }, { value: key, other }));
      tableKeys.set(table, key);
      sorted.tables[table] = value;
    } else if (owner) sorted.specialties[owner] = value;
    else if (looseKey(key) === 'travelmatrix') sorted.travelMatrix = value;
    else if (looseKey(key) === 'tournee') sorted.tournee = value;
    else addSetting(sorted.settings, key, value, faults);
  }
  const context = unwrapJson(property(request, 'context'));
  if ('value' in context && !('env:outSR' in sorted.settings))
    addSetting(sorted.settings, 'env:outSR', property(context.value, 'outSR'), faults);
  return sorted;
}
