// The range and the chance of being on time, for the views. They are measured against traffic, and mean nothing without.
import type { Route } from '../../core/plan/model/solution.ts';
import { type Punctuality, punctualityOf, type StopOutlook } from '../../core/plan/solution/punctuality.ts';
import type { Stop } from '../../core/scenario/plan.ts';
import { plansInTraffic } from '../../core/scenario/traffic.ts';
import type { Formats } from '../i18n/formats.ts';
import { appMessages } from '../i18n/messages.ts';
import { useScenario } from './scenario.ts';

/** Below this chance of being on time, a stop or a route is marked. */
export const SAFE_CHANCE = 0.9;
/** Nothing on the road is sure. */
const SUREST = 0.99;

const known = new WeakMap<Route, Punctuality>();

export function useShowsPunctuality(): boolean {
  return useScenario(plansInTraffic);
}

export function punctuality(route: Route): Punctuality {
  const found = known.get(route) ?? punctualityOf(route);
  known.set(route, found);
  return found;
}

export function outlookOf(route: Route, stop: Stop): StopOutlook | null {
  return punctuality(route).stops[route.stops.indexOf(stop)] ?? null;
}

export function chanceText(chance: number, { percent }: Formats): string {
  const t = appMessages().punctuality;
  if (chance > SUREST) return t.nearlySure({ chance: percent(SUREST) });
  return chance < 1 - SUREST ? t.nearlyNever({ chance: percent(1 - SUREST) }) : percent(Math.round(chance * 100) / 100);
}

export function rangeOf(
  { fromMs, toMs }: StopOutlook,
  { timeZone }: Stop,
  { clock }: Formats,
): Record<'from' | 'to', string> {
  return { from: clock(fromMs, timeZone), to: clock(toMs, timeZone) };
}
