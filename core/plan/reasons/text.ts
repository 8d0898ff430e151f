// Broken rules and unassigned orders in words, with numbers and a remedy. It needs no kernel, only the scenario.
import { shown } from '../../scenario/faults/wording.ts';
import type { Language } from '../../scenario/fields/types.ts';
import { settingValue, unitsOf } from '../../scenario/settings.ts';
import type { Scenario } from '../../scenario/types.ts';
import type { Breach, Unassigned } from '../model/solution.ts';
import { Rule, type RuleCode } from '../model/types.ts';
import { figuresOf } from './figures.ts';
import { type Fix, fixesFor } from './fixes.ts';
import { findRow } from './rows.ts';
import { JOINTS, PHRASES, RULE_NAMES, type Situation, type Told } from './words.ts';

export type { Fix };

export interface WordingContext {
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

/** By code, and within a code by field where that matters. */
const SITUATIONS: Record<RuleCode, Situation> = {
  [Rule.orderCount]: 'orderCount',
  [Rule.capacity]: 'capacity',
  [Rule.totalTime]: 'totalTime',
  [Rule.travelTime]: 'travelTime',
  [Rule.distance]: 'distance',
  [Rule.hardWindow]: 'window',
  [Rule.specialty]: 'specialty',
  [Rule.hardZone]: 'zone',
  [Rule.transitTime]: 'transit',
  [Rule.pair]: 'pairLacksFirst',
  [Rule.unreachable]: 'unreachable',
  [Rule.windowBreak]: 'breakLate',
  [Rule.renewal]: 'renewal',
  [Rule.travelBreak]: 'travelBreak',
  [Rule.workBreak]: 'workBreak',
  [Rule.inboundOutbound]: 'outbound',
  [Rule.anchor]: 'anchor',
};
const SITUATIONS_BY_FIELD: Record<string, Situation> = {
  LatestStartTime: 'lateStart',
  SecondOrderName: 'pairLacksSecond',
  InboundArriveTime: 'inbound',
  RouteName: 'pinnedElsewhere',
  Sequence: 'pinnedSequence',
  Locked: 'locked',
};
const BREAK_RULES: RuleCode[] = [Rule.windowBreak, Rule.travelBreak, Rule.workBreak];
/** These hold whatever else is on the route, so it adds nothing to say how the order was tried. */
const SELF_EVIDENT: Situation[] = [
  'capacityAlone',
  'specialty',
  'zone',
  'unreachable',
  'locked',
  'pinnedToExcluded',
  'pairLacksFirst',
  'pairHalfExcluded',
  'pairPinnedApart',
];

function situationOf({ code, field, needed, routeId }: Breach, isAlone: boolean): Situation {
  if (code === Rule.capacity && isAlone) return 'capacityAlone';
  if (BREAK_RULES.includes(code) && needed === null) return 'breakMissing';
  if (code === Rule.pair && field === 'AssignmentRule') return 'pairHalfExcluded';
  if (code === Rule.pair && field === 'RouteName') return 'pairPinnedApart';
  if (field === 'RouteName' && routeId === null) return 'pinnedToExcluded';
  return SITUATIONS_BY_FIELD[field] ?? SITUATIONS[code];
}

function tell(breach: Breach, { language, scenario, locale = language, timeZone = 'UTC' }: WordingContext): Told {
  const route = findRow(scenario, ['routes'], breach.routeId);
  const [needed, allowed, over] = figuresOf(breach, { locale, timeZone, units: unitsOf(scenario) });
  const stop = findRow(scenario, ['orders', 'depots'], breach.stopId);
  const written = String(stop?.row.attributes.SpecialtyNames ?? '').split(/\s+/);
  const names = (breach.names ?? []).map((name) => shown(written.find((own) => own.toLowerCase() === name) ?? name));
  const hasDimensions = /\S\s+\S/.test(String(route?.row.attributes.Capacities ?? ''));
  return {
    route: route?.name ?? JOINTS[language].someRoute,
    stop: stop?.name ?? JOINTS[language].someStop,
    needed,
    allowed,
    over,
    names: names.join(', '),
    dimension: hasDimensions ? (breach.dimension ?? 0) + 1 : null,
  };
}

/** A few words for a rule, as for a badge. */
export function ruleName(code: RuleCode, language: Language): string {
  return RULE_NAMES[code][language];
}

export function wordBreach(breach: Breach, context: WordingContext): Wording {
  const [text, remedy] = PHRASES[context.language][situationOf(breach, false)](tell(breach, context));
  return { text, remedy, fixes: fixesFor([breach], context.scenario, context.language) };
}

/** For an order that breaks no rule, or that has no street. */
function wordWithoutBreach({ orderId, routeId, location }: Unassigned, context: WordingContext): Wording {
  let situation: Situation = routeId === null ? 'unplanned' : 'fits';
  if (routeId !== null && settingValue(context.scenario, 'skip_unprofitable_orders')) situation = 'unprofitable';
  if (NOT_LOCATED.includes(location.status)) situation = 'notLocated';
  const about = {
    code: Rule.unreachable,
    routeId,
    stopId: orderId,
    field: '',
    unit: null,
    needed: null,
    allowed: null,
  };
  const [text, remedy] = PHRASES[context.language][situation](tell(about, context));
  return { text, remedy, fixes: [] };
}

export function wordUnassigned(unassigned: Unassigned, context: WordingContext): Wording {
  const { language, scenario } = context;
  const { alone, location } = unassigned;
  if (unassigned.breaches.length === 0 || NOT_LOCATED.includes(location.status))
    return wordWithoutBreach(unassigned, context);
  // An order with no way to it has none from it either, and the figures of such a route mean nothing.
  const noWay = unassigned.breaches.find(({ code }) => code === Rule.unreachable);
  const breaches = noWay ? [noWay] : unassigned.breaches;
  const told = breaches.slice(0, MOST_BREACHES_TOLD);
  const phrases = told.map((breach) => PHRASES[language][situationOf(breach, alone)](tell(breach, context)));
  const sentences = [...new Set(phrases.map(([text]) => text))];
  const joints = JOINTS[language];
  if (!SELF_EVIDENT.includes(situationOf(told[0], alone))) sentences.unshift(alone ? joints.alone : joints.inPlan);
  if (breaches.length > told.length) sentences.push(joints.more(breaches.length - told.length));
  const fixes = breaches.length > told.length ? [] : fixesFor(breaches, scenario, language);
  return { text: sentences.join(' '), remedy: [...new Set(phrases.map(([, remedy]) => remedy))].join(' '), fixes };
}
