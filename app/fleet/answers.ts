// The fleet form as it is typed: what it proposes, and what cannot be read.
import { LIMITS } from '../../core/scenario/limits.ts';
import { type Dimension, dimensionNamed } from '../../core/scenario/loads/dimensions.ts';
import { dimensionsInUse } from '../../core/scenario/loads/edit.ts';
import { kindOfMode, VEHICLE_KINDS, type VehicleKind } from '../../core/scenario/modes/vehicle-kinds.ts';
import { settingValue } from '../../core/scenario/settings.ts';
import type { Scenario } from '../../core/scenario/types.ts';
import { MS_PER_DAY } from '../../core/scenario/units.ts';
import { parseAmounts, parseNumber } from '../../core/scenario/values/numbers.ts';
import { parseTime } from '../../core/scenario/values/times.ts';
import type { Formats } from '../i18n/formats.ts';
import { appMessages } from '../i18n/messages.ts';
import { nameOf } from '../store/rows.ts';
import type { Fleet, Goal } from './add-fleet.ts';

export interface Answers {
  count: string;
  kind: VehicleKind;
  start: string;
  end: string;
  mayWait: boolean;
  /** By load. One that has not been typed in follows the kind of vehicle. */
  capacities: Record<number, string | undefined>;
  stopMinutes: string;
  hourlyCost: string;
  goal: Goal;
  /** A depot's name, or on a day without any, an address. */
  depot: string;
}

/** By the name of an answer, or the position of a load. */
export type Mistakes = Record<string, string | undefined>;

/** Where 40 an hour is a fair guess for a driver and a van. */
const DOLLAR_SIZED = ['EUR', 'USD', 'GBP', 'CHF', 'CAD', 'AUD', 'NZD'];
const MOST_STOP_MINUTES = 1440;

function clockMs(text: string): number | undefined {
  const time = parseTime(text);
  return time?.day === null ? time.ms : undefined;
}

export function proposedAnswers(scenario: Scenario, { number, clock }: Formats): Answers {
  const { tables, settings } = scenario;
  const last = tables.routes.at(-1)?.attributes;
  const amounts = parseAmounts(String(last?.Capacities ?? '')) ?? [];
  const hour = (given: unknown, usual: number): string => clock(clockMs(String(given)) ?? usual * 3_600_000, 'UTC');
  return {
    count: last ? '1' : '3',
    kind: kindOfMode(last?.TravelMode ?? settings.travel_mode) ?? 'van',
    start: hour(last?.EarliestStartTime, 8),
    end: hour(last?.LatestEndTime, 18),
    mayWait: !last?.LatestStartTime || last.LatestStartTime !== last.EarliestStartTime,
    capacities: last
      ? Object.fromEntries(loadsAsked(scenario).map((_, at) => [at, amounts[at] == null ? '' : number(amounts[at])]))
      : {},
    stopMinutes: number(Number(settingValue(scenario, 'default_service_minutes'))),
    hourlyCost: DOLLAR_SIZED.includes(String(settings.currency)) ? '40' : '',
    goal: 'even',
    depot: String(last?.StartDepotName ?? nameOf(tables.depots[0])),
  };
}

/** Those that the orders have, or else a weight. */
export function loadsAsked(scenario: Scenario): Dimension[] {
  const inUse = dimensionsInUse(scenario);
  return inUse.length > 0 ? inUse : [dimensionNamed(scenario.settings.currency === 'USD' ? 'lb' : 'kg')];
}

/** What such a vehicle usually holds. Nothing is proposed for a load that no order has, or whose size is unknown. */
export function capacityText(scenario: Scenario, answers: Answers, position: number, { number }: Formats): string {
  const { name, unit } = dimensionsInUse(scenario)[position] ?? {};
  const { payload } = VEHICLE_KINDS[answers.kind];
  const usual = unit ? (payload[unit.measure] ?? 0) / unit.size : name === 'pallets' && payload.pallets;
  return answers.capacities[position] ?? (usual ? number(Number(usual.toPrecision(3))) : '');
}

export function endsNextDay({ start, end }: Answers): boolean {
  return (clockMs(end) ?? Infinity) <= (clockMs(start) ?? -Infinity);
}

/** The fleet counts only if there are no mistakes. */
export function readAnswers(scenario: Scenario, answers: Answers, formats: Formats): [Fleet, Mistakes] {
  const { fleet: t, forms } = appMessages();
  const mistakes: Mistakes = {};
  const amount = (key: string, text: string, least: number, most: number): number | null => {
    if (text.trim() === '' && key !== 'count') return null;
    const value = parseNumber(text, formats.decimalMark) ?? Number.NaN;
    if (!(value >= least && value <= most) || (key === 'count' && !Number.isInteger(value)))
      mistakes[key] = forms.numberExpected({ least: formats.number(least), most: formats.number(most) });
    return value;
  };
  const time = (key: 'start' | 'end'): number => {
    const ms = clockMs(answers[key]);
    if (ms === undefined || (key === 'start' && ms >= MS_PER_DAY)) mistakes[key] = t.timeExpected;
    return ms ?? 0;
  };
  const { routes } = scenario.tables;
  const loads = loadsAsked(scenario);
  const day = {
    stopMinutes: amount('stopMinutes', answers.stopMinutes, 0, MOST_STOP_MINUTES) ?? 0,
    hourlyCost: amount('hourlyCost', answers.hourlyCost, 0.01, 1e9),
    goal: answers.goal,
  };
  const fleet = {
    count: amount('count', answers.count, 1, LIMITS.routes - routes.length) ?? 0,
    kind: answers.kind,
    stem: t.stems[VEHICLE_KINDS[answers.kind].family],
    startMs: time('start'),
    endMs: answers.end.trim() === '' ? null : time('end'),
    mayWait: answers.mayWait,
    loads,
    capacities: loads.map((_, at) => amount(String(at), capacityText(scenario, answers, at, formats), 0, 1e9)),
    depot: answers.depot.trim(),
    day: routes.length === 0 ? day : null,
  };
  return [fleet, mistakes];
}
