// Which of the catalogues' sentences a breach is told with.
import type { CoreMessages } from '../../i18n/index.ts';
import { DELIVERY_HOURS, NO_DELIVERY_HOURS } from '../../scenario/sign-wording.ts';
import type { Breach } from '../model/solution.ts';
import { RULE_NAMES, Rule, type RuleCode } from '../model/types.ts';

/** Each has a text and a remedy. Every rule has one under its own name; the others are special cases. */
export type Situation = keyof CoreMessages['reasons']['situations'];

const SITUATIONS_BY_FIELD: Record<string, Situation> = {
  LatestStartTime: 'lateStart',
  LatestEndTime: 'lateEnd',
  SecondOrderName: 'pairLacksSecond',
  InboundArriveTime: 'inbound',
  RouteName: 'pinnedElsewhere',
  Sequence: 'pinnedSequence',
  Locked: 'locked',
  [DELIVERY_HOURS]: 'deliveryHours',
  [NO_DELIVERY_HOURS]: 'noDeliveryHours',
};
const BREAK_RULES: RuleCode[] = [Rule.windowBreak, Rule.travelBreak, Rule.workBreak];

/** These hold whatever else is on the route, so it adds nothing to say how the order was tried. */
export const SELF_EVIDENT: Situation[] = [
  'capacityAlone',
  'specialty',
  'hardZone',
  'unreachable',
  'noDeliveryHours',
  'otherDay',
  'closedThatDay',
  'locked',
  'pinnedToExcluded',
  'pair',
  'pairHalfExcluded',
  'pairPinnedApart',
  'allOrNone',
  'splitLacksRoom',
];

export function situationOf({ code, field, needed, routeId }: Breach, isAlone: boolean): Situation {
  if (field === 'MaySplit') return code === Rule.capacity ? 'splitLacksRoom' : 'splitUnit';
  if (code === Rule.capacity && isAlone) return 'capacityAlone';
  if (BREAK_RULES.includes(code) && needed === null) return 'breakMissing';
  if (code === Rule.hardWindow && needed === null) return field === 'AllowedDays' ? 'otherDay' : 'closedThatDay';
  if (code === Rule.pair && field === 'AssignmentRule') return 'pairHalfExcluded';
  if (code === Rule.pair && field === 'RouteName') return 'pairPinnedApart';
  if (code === Rule.sameRoute && routeId === null) return 'allOrNone';
  if (field === 'RouteName' && routeId === null) return 'pinnedToExcluded';
  return SITUATIONS_BY_FIELD[field] ?? RULE_NAMES[code];
}
