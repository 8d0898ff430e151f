// The book follows the day's work. Nothing of it is loaded until there is something to follow.
import { settingValue } from '../../core/scenario/settings.ts';
import { getScenario, useScenarioStore, useSolve } from '../store/index.ts';

/** Changes are learned in the order in which they were made. */
let learning: Promise<unknown> = Promise.resolve();

async function lookForStandingOrders(): Promise<void> {
  const book = await (await import('./store.ts')).loadBook();
  if (book.all().some(({ standingOrders }) => standingOrders.length > 0))
    await (await import('./standing.ts')).offerStandingOrders();
}

export function watchCustomers(): void {
  void lookForStandingOrders();
  useSolve.subscribe(({ report }, before) => {
    const isNew = report !== before.report && report?.ending === 'finished';
    if (isNew && settingValue(getScenario(), 'keep_usual_routes') !== 'none')
      void import('./usual-cost.ts').then(({ measureCost }) => measureCost());
  });
  useScenarioStore.subscribe((state, previous) => {
    if (state.opened !== previous.opened) void lookForStandingOrders();
    else if (state.scenario.tables.orders !== previous.scenario.tables.orders)
      learning = Promise.allSettled([learning]).then(async () => (await import('./follow.ts')).follow(previous, state));
  });
}
