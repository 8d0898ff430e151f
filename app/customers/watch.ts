// The book follows the day's work. Nothing of it is loaded until there is something to follow.
import { settingValue } from '../../core/scenario/settings.ts';
import { isWeek } from '../../core/scenario/week.ts';
import { getScenario, useScenarioStore, useSolve } from '../store/index.ts';
import { dismissToast } from '../ui/toast.ts';

export const STANDING_OFFER = 'standing-offer';

/** Changes are learned in the order in which they were made. */
let learning: Promise<unknown> = Promise.resolve();

async function lookForStandingOrders(isNewWeek = false): Promise<void> {
  dismissToast(STANDING_OFFER);
  const book = await (await import('./store.ts')).loadBook();
  if (!book.all().some(({ standingOrders }) => standingOrders.length > 0)) return;
  const { offerStandingOrders, tieStandingOrders } = await import('./standing.ts');
  if (isNewWeek) tieStandingOrders();
  await offerStandingOrders();
}

export function watchCustomers(): void {
  void lookForStandingOrders();
  useSolve.subscribe(({ report }, before) => {
    const isNew = report !== before.report && report?.ending === 'finished';
    if (isNew && settingValue(getScenario(), 'keep_usual_routes') !== 'none')
      void import('./usual-cost.ts').then(({ measureCost }) => measureCost());
  });
  useScenarioStore.subscribe((state, previous) => {
    const [now, before] = [state.scenario, previous.scenario];
    if (state.opened !== previous.opened) return void lookForStandingOrders();
    const isNewWeek = state.cause === 'edit' && isWeek(now) && !isWeek(before);
    if (isNewWeek || now.settings.default_date !== before.settings.default_date) void lookForStandingOrders(isNewWeek);
    if (now.tables.orders !== before.tables.orders)
      learning = Promise.allSettled([learning]).then(async () => (await import('./follow.ts')).follow(previous, state));
  });
}
