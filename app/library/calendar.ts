// Dates as they are where a day's vehicles drive, which need not be where this device is.
import { dateAt, type IsoDate } from '../../core/days/dates.ts';
import { dateOf, isOver, withDateKept, zoneOfPlan } from '../../core/days/day-date.ts';
import type { StoredDay } from '../../core/formats/backup/types.ts';
import { withStorage } from '../i18n/preference.ts';

type Day = Pick<StoredDay, 'scenario' | 'solution' | 'savedAt'>;

const zoneKey = ({ scenario }: Day): string => `tournee.zone.${scenario.region}`;

/** That of its plan, or of the last plan on its streets. Before there has been one, the device's holds. */
export function zoneOf(day: Day): string | undefined {
  return zoneOfPlan(day.solution) ?? withStorage((storage) => storage.getItem(zoneKey(day))) ?? undefined;
}

export function rememberZone(day: Day): void {
  const zone = zoneOfPlan(day.solution);
  if (zone) withStorage((storage) => storage.setItem(zoneKey(day), zone));
}

export const dateOfDay = (day: Day): IsoDate => dateOf(day, zoneOf(day));
export const todayFor = (day: Day): IsoDate => dateAt(Date.now(), zoneOf(day));
export const isDayOver = (day: StoredDay): boolean => isOver(day, Date.now(), zoneOf(day));

export function withDate(day: StoredDay): StoredDay {
  const scenario = withDateKept(day, Date.now(), zoneOf(day));
  return scenario === day.scenario ? day : { ...day, scenario };
}
