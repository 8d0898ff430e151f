// The user's changes to the match of columns, kept on the device.
import { memoryKey, type RememberedMatches } from '../../core/formats/import/match.ts';
import type { Target } from '../../core/formats/import/types.ts';
import type { TableName } from '../../core/scenario/types.ts';
import { isObject } from '../../core/scenario/values/json.ts';

const STORAGE_KEY = 'tournee.import-matches.v1';
const MOST_KEPT = 500;

export function rememberedMatches(): RememberedMatches {
  try {
    const stored: unknown = JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '{}');
    const entries = Object.entries(isObject(stored) ? stored : {});
    return Object.fromEntries(entries.filter((entry): entry is [string, string] => typeof entry[1] === 'string'));
  } catch {
    return {};
  }
}

export function rememberMatches(table: TableName, changes: [header: string, target: Target][]): void {
  const matches = {
    ...rememberedMatches(),
    ...Object.fromEntries(changes.map(([header, target]) => [memoryKey(table, header), target])),
  };
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(Object.fromEntries(Object.entries(matches).slice(-MOST_KEPT))));
  } catch {
    // Without storage, the match has to be changed again next time. No work is lost.
  }
}
