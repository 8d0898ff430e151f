// Each route's link, ready to be sent, and the record of those that were.

import { useMemo, useState } from 'react';
import { dateAt } from '../../core/days/dates.ts';
import { writeDriverLink } from '../../core/formats/link/driver-link.ts';
import { driverRouteOf } from '../../core/formats/link/driver-route.ts';
import { fingerprintOf, type SentLink } from '../../core/formats/link/sent-links.ts';
import type { Route, Solution } from '../../core/plan/model/solution.ts';
import type { Scenario } from '../../core/scenario/types.ts';
import { useLanguage } from '../i18n/react.ts';
import { currentDay, saveOpenDay } from '../library/open-day.ts';
import { useShelf } from '../library/shelf.ts';
import { useRegion } from '../regions/store.ts';
import { keepAsPlanned } from '../store/hand-out.ts';
import { getScenario, useScenario, useSettledSolution, useSolution } from '../store/index.ts';
import { addressOf } from './LinkField.tsx';

export interface Handout {
  route: Route;
  /** Its day of a week's plan, or else the date on which it starts. */
  date: string;
  link: string;
  fingerprint: Pick<SentLink, 'stops' | 'times'>;
}

/** The last settled plan stays while an edit is being timed, so that typing a phone number takes no button away. */
function useSteadyPlan(): { scenario: Scenario; solution: Solution } | null {
  const scenario = useScenario((whole) => whole);
  const solution = useSettledSolution();
  const isPending = useSolution(({ pending }) => Boolean(pending));
  const [plan, setPlan] = useState(solution && { scenario, solution });
  if (solution && (plan?.solution !== solution || plan.scenario !== scenario)) setPlan({ scenario, solution });
  return solution || (isPending && plan?.scenario.plan === scenario.plan) ? plan : null;
}

/** `null` while there is no plan that is fit to be handed out. */
export function useHandouts(): Handout[] | null {
  const plan = useSteadyPlan();
  const language = useLanguage();
  const info = useRegion((state) => state.current?.region.info);
  return useMemo(() => {
    if (!plan) return null;
    const used = plan.solution.routes.filter(({ stops }) => stops.length > 0);
    return used.map((route): Handout => {
      const told = driverRouteOf(currentDay(), plan.scenario, route, language, info?.country, info?.name);
      return {
        route,
        date: route.date ?? dateAt(told.stops[0].atMs, told.stops[0].timeZone),
        link: addressOf('driver/', writeDriverLink(told)),
        // In no language and no region, since neither changes the route.
        fingerprint: fingerprintOf(driverRouteOf(currentDay(), plan.scenario, route)),
      };
    });
  }, [plan, language, info]);
}

export function useSentLinks(): SentLink[] {
  return useShelf(() => currentDay().sentLinks) ?? [];
}

export function forgetSent(routeNames: string[], added: SentLink[] = []): void {
  const others = currentDay().sentLinks?.filter(({ route }) => !routeNames.includes(route)) ?? [];
  void saveOpenDay({ sentLinks: [...others, ...added] });
}

export function noteSent(handouts: Handout[], isCopy = false): void {
  const sent = handouts.map(({ route, fingerprint }) => ({
    route: route.name,
    atMs: Date.now(),
    isCopy,
    ...fingerprint,
  }));
  forgetSent(
    sent.map(({ route }) => route),
    sent,
  );
  const [scenario, routeIds] = [getScenario(), handouts.map(({ route }) => route.routeId)];
  keepAsPlanned(routeIds);
  import('../customers/actions.ts').then(({ noteHandedOut }) => noteHandedOut(scenario, routeIds)).catch(() => null);
}
