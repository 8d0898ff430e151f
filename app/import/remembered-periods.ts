// The hours that the user has confirmed for "morning" and its like, kept on the device.
import { PERIODS } from '../../core/formats/import/hours/period-words.ts';
import type { PeriodHours } from '../../core/formats/import/hours/types.ts';
import { property } from '../../core/scenario/values/json.ts';

const STORAGE_KEY = 'tournee.import-periods.v1';

export function rememberedPeriods(): PeriodHours {
  try {
    const stored: unknown = JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '{}');
    return Object.fromEntries(
      PERIODS.map((period) => [period, property(stored, period)]).filter(([, hours]) => typeof hours === 'string'),
    );
  } catch {
    return {};
  }
}

export function rememberPeriods(hours: PeriodHours): void {
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify({ ...rememberedPeriods(), ...hours }));
  } catch {
    // Without storage, they are asked for again next time.
  }
}
