// Broken rules and unassigned orders in words, with numbers and a remedy. It needs no kernel, only the scenario.

import { coreMessages, type Language, type MessageValues, say } from '../../i18n/index.ts';
import { shown } from '../../scenario/faults/wording.ts';
import { dimensionsOf } from '../../scenario/loads/dimensions.ts';
import { amountText } from '../../scenario/loads/text.ts';
import { routeWeekday } from '../../scenario/route-ids.ts';
import { settingValue, unitsOf } from '../../scenario/settings.ts';
import type { Sign } from '../../scenario/sign.ts';
import { signText } from '../../scenario/sign-wording.ts';
import type { RowId, Scenario } from '../../scenario/types.ts';
import { weekdayName } from '../../scenario/values/day-names.ts';
import type { Breach, Unassigned } from '../model/solution.ts';
import { RULE_NAMES, Rule, type RuleCode } from '../model/types.ts';
import { figuresOf } from './figures.ts';
import { type Fix, fixesFor } from './fixes.ts';
import { findRow } from './rows.ts';
import { SELF_EVIDENT, type Situation, situationOf } from './situation.ts';

export type { Fix };

export interface WordingContext {
  /** Its core messages must have been loaded. */
  language: Language;
  scenario: Scenario;
  /** For numbers and clocks; the language if absent. */
  locale?: string;
  /** UTC if absent. */
  timeZone?: string;
}

export interface Wording {
  text: string;
  remedy: string;
  /** To be applied together. Empty where no change of a few cells would do. */
  fixes: Fix[];
}

const MOST_BREACHES_TOLD = 3;
const NOT_LOCATED = [1, 3, 4];

function withWeekday(name: string, routeId: RowId | null, locale: string): string {
  const weekday = routeWeekday(routeId ?? '');
  return weekday === null ? name : `${name} (${weekdayName(weekday, locale, 'long')})`;
}

/** What a situation's messages may name. `over` is needed less allowed, and `dimension` tells a load without a name. */
function valuesOf(
  breach: Breach,
  { language, scenario, locale = language, timeZone = 'UTC' }: WordingContext,
): MessageValues {
  const { someRoute, someStop } = coreMessages.in(language).reasons;
  const route = findRow(scenario, ['routes'], breach.routeId);
  const [dimensions, position] = [dimensionsOf(scenario), breach.dimension ?? 0];
  const amount = (value: number, digits: string): string =>
    amountText(value, position, { dimensions, language, number: () => digits });
  const [needed, allowed, over] = figuresOf(breach, { locale, timeZone, units: unitsOf(scenario), amount });
  const stop = findRow(scenario, ['orders', 'depots'], breach.stopId);
  const written = String(stop?.row.attributes.SpecialtyNames ?? '').split(/\s+/);
  const names = (breach.names ?? []).map((name) => shown(written.find((own) => own.toLowerCase() === name) ?? name));
  const hasDimensions = !dimensions[position]?.name && /\S\s+\S/.test(String(route?.row.attributes.Capacities ?? ''));
  return {
    route: route ? withWeekday(route.name, breach.routeId, locale) : someRoute,
    days: shown(String(stop?.row.attributes.AllowedDays ?? '')),
    stop: stop?.name ?? someStop,
    needed,
    allowed,
    over,
    names: names.join(', '),
    hasDimensions,
    dimension: position + 1,
  };
}

function word(situation: Situation, breach: Breach, context: WordingContext): Omit<Wording, 'fixes'> {
  const { text, remedy } = coreMessages.in(context.language).reasons.situations[situation];
  const values = valuesOf(breach, context);
  return { text: say(text, values), remedy: say(remedy, values) };
}

function inTheWay(sign: Sign, language: Language): string {
  return coreMessages.in(language).signs.inTheWay({ sign: signText(sign, language) });
}

/** A few words for a rule, as for a badge. */
export function ruleName(code: RuleCode, language: Language): string {
  return coreMessages.in(language).reasons.rules[RULE_NAMES[code]];
}

export function wordBreach(breach: Breach, context: WordingContext): Wording {
  const fixes = fixesFor([breach], context.scenario, context.language, context.timeZone);
  const { text, remedy } = word(situationOf(breach, false), breach, context);
  return { text: breach.sign ? `${text} ${inTheWay(breach.sign, context.language)}` : text, remedy, fixes };
}

/** For an order that breaks no rule, or that has no street. */
function wordWithoutBreach({ orderId, routeId, location }: Unassigned, context: WordingContext): Wording {
  let situation: Situation = routeId === null ? 'unplanned' : 'fits';
  if (routeId !== null && settingValue(context.scenario, 'skip_unprofitable_orders')) situation = 'unprofitable';
  const { scenario } = context;
  const lacksPoint = !scenario.travelMatrix && findRow(scenario, ['orders'], orderId)?.row.geometry === null;
  if (NOT_LOCATED.includes(location.status)) situation = lacksPoint ? 'notPlaced' : 'notLocated';
  const about = {
    code: Rule.unreachable,
    routeId,
    stopId: orderId,
    field: '',
    unit: null,
    needed: null,
    allowed: null,
  };
  return { ...word(situation, about, context), fixes: [] };
}

export function wordUnassigned(unassigned: Unassigned, context: WordingContext): Wording {
  const { language, scenario } = context;
  const { alone, location } = unassigned;
  if (location.sign && location.status !== 0)
    return { text: inTheWay(location.sign, language), remedy: coreMessages.in(language).signs.remedy, fixes: [] };
  if (unassigned.breaches.length === 0 || NOT_LOCATED.includes(location.status))
    return wordWithoutBreach(unassigned, context);
  // An order with no way to it has none from it either, and the figures of such a route mean nothing.
  const noWay = unassigned.breaches.find(({ code }) => code === Rule.unreachable);
  const breaches = noWay ? [noWay] : unassigned.breaches;
  const told = breaches.slice(0, MOST_BREACHES_TOLD);
  const phrases = told.map((breach) => word(situationOf(breach, alone), breach, context));
  const sentences = [...new Set(phrases.map(({ text }) => text))];
  const { reasons } = coreMessages.in(language);
  if (!SELF_EVIDENT.includes(situationOf(told[0], alone))) sentences.unshift(alone ? reasons.alone : reasons.inPlan);
  if (breaches.length > told.length) sentences.push(reasons.more({ count: breaches.length - told.length }));
  // Waiting for the street to open may be what breaks another rule.
  const sign = told.find((breach) => breach.sign)?.sign ?? (location.sign?.kind === 'hours' && location.sign);
  if (sign) sentences.push(inTheWay(sign, language));
  const fixes = breaches.length > told.length ? [] : fixesFor(breaches, scenario, language, context.timeZone);
  return { text: sentences.join(' '), remedy: [...new Set(phrases.map(({ remedy }) => remedy))].join(' '), fixes };
}
