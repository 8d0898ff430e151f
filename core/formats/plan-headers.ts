// The names of an exported plan's sheets and columns. The export writes them, and the import knows them again.
import { type Label, type Labels, labelOf } from '../i18n/labels.ts';
import { LANGUAGES } from '../i18n/languages.ts';
import { looseKey } from '../scenario/names.ts';

export const LONGITUDE = labelOf((labels) => labels.longitude);
export const LATITUDE = labelOf((labels) => labels.latitude);
/** Marks one of the user's columns that has the name of one of ours. */
export const OWN_MARK = labelOf((labels) => labels.export.own);

export interface PlanSheet {
  title: Label;
  /** `null` is the distance, whose header names the scenario's unit. */
  columns: (Label | null)[];
  /** These follow the user's own columns, which keep their places. Older files lack them. */
  later?: Label[];
}

type Words = Labels['export'];

const title = (name: keyof Words['sheets']): Label => labelOf((labels) => labels.export.sheets[name]);
const columns = (...names: (keyof Words['columns'])[]): Label[] =>
  names.map((name) => labelOf((labels) => labels.export.columns[name]));

export const PLAN_SHEETS = {
  stops: {
    title: title('stops'),
    columns: [
      ...columns('route', 'stop', 'kind', 'name', 'arrival', 'departure', 'wait', 'late', 'drive'),
      null,
      ...columns('unloaded', 'loaded'),
      LONGITUDE,
      LATITUDE,
      ...columns('note'),
    ],
    later: columns('status', 'actual', 'window', 'report', 'firstArrival', 'visit'),
  },
  routes: {
    title: title('routes'),
    columns: [...columns('route', 'orders', 'start', 'end', 'time', 'drive', 'lateStops', 'cost'), null],
    later: columns('done', 'failed'),
  },
  unassigned: { title: title('unassigned'), columns: columns('name', 'reason'), later: columns('status') },
} satisfies Record<string, PlanSheet>;

/** An export's title as it is in English; any other stays. */
export function titleInEnglish(name: string): string {
  return Object.values(PLAN_SHEETS).find((sheet) => Object.values(sheet.title).includes(name))?.title.en ?? name;
}

/**
 * An export's headers as they are in English, so that it is read alike in every language: word by word, the French
 * "Chargé" (picked up) would pass for "charge" (to deliver). Any other headers stay.
 */
export function headersInEnglish(headers: readonly string[]): readonly string[] {
  const english = new Map<string, string>();
  for (const sheet of Object.values<PlanSheet>(PLAN_SHEETS)) {
    const labels = sheet.columns.filter((label) => label !== null);
    const language = LANGUAGES.find((candidate) => labels.every((label) => headers.includes(label[candidate])));
    if (language) for (const label of [...labels, ...(sheet.later ?? [])]) english.set(label[language], label.en);
  }
  return headers.map((header) => english.get(header) ?? header);
}

/** Where an export's stops have their departure, even if some columns were deleted or retyped; -1 in any other sheet. */
export function departureColumn(headers: readonly string[]): number {
  const keys = headers.map(looseKey);
  const labels = [...PLAN_SHEETS.stops.columns, ...PLAN_SHEETS.stops.later].filter((label) => label !== null);
  const language = LANGUAGES.find(
    (candidate) => labels.filter((label) => keys.includes(looseKey(label[candidate]))).length * 2 > labels.length,
  );
  return language ? keys.indexOf(looseKey(columns('departure')[0][language])) : -1;
}

/** The columns of an export that only report on its plan: times of arrival, waits and distances. */
export function exportedColumns(headers: readonly string[]): number[] {
  const english = headersInEnglish(headers);
  const asked = columns('unloaded', 'loaded', 'status', 'window').map(({ en }) => en);
  return Object.values<PlanSheet>(PLAN_SHEETS).flatMap((sheet) => {
    const places = sheet.columns.map((label) => label && english.indexOf(label.en));
    if (places.includes(-1)) return [];
    const later = (sheet.later ?? []).map(({ en }) => english.indexOf(en)).filter((place) => place >= 0);
    return [...places.map((place, at) => place ?? (places[at - 1] ?? 0) + 1), ...later].filter(
      (place) => !asked.includes(english[place]),
    );
  });
}
