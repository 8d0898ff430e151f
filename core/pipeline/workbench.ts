// What a planner keeps from one call to the next: its streets, its compiled orders, the last survey and the last evaluated day.
import { type Prepared, prepare } from '../plan/start/prepare.ts';
import type { Region } from '../roads/region/types.ts';
import { createRouter } from '../roads/router.ts';
import { CompileMemory } from '../scenario/compile.ts';
import type { Scenario } from '../scenario/types.ts';
import type { HelperPool } from './helpers.ts';
import { type Network, type Streets, type Survey, shareNetwork, survey, type Watch } from './network.ts';

export interface Workbench {
  streets(): Promise<Streets | null>;
  survey(scenario: Scenario, watch?: Watch): Promise<Survey>;
  /** The scenario's plan as it stands. */
  day(scenario: Scenario, network: Network): Promise<Prepared>;
  /** Before the router is put to another use. */
  forget(): void;
}

export function createWorkbench(
  openRegion: (() => Promise<Region>) | null,
  pool: HelperPool | undefined,
  matrixHelperCount: number,
): Workbench {
  let streets: Streets | null = null;
  let surveyed: { scenario: Scenario; survey: Survey } | null = null;
  let evaluated: { scenario: Scenario; network: Network; day: Prepared } | null = null;
  const memory = new CompileMemory();

  const workbench: Workbench = {
    async streets(): Promise<Streets | null> {
      if (streets || !openRegion) return streets;
      const region = await openRegion();
      streets = { region, router: createRouter(region, pool?.matrix(matrixHelperCount) ?? []) };
      return streets;
    },
    async survey(scenario, watch = {}): Promise<Survey> {
      if (surveyed && shareNetwork(surveyed.scenario, scenario)) return surveyed.survey;
      // The old matrix must be free to go before a new one is made.
      workbench.forget();
      surveyed = { scenario, survey: await survey(scenario, workbench.streets, watch, memory) };
      return surveyed.survey;
    },
    async day(scenario, network): Promise<Prepared> {
      const { plan, locks } = scenario;
      if (evaluated?.network !== network || evaluated.scenario.plan !== plan || evaluated.scenario.locks !== locks) {
        evaluated = { scenario, network, day: await prepare(scenario, network.problem, network.travel, 'evaluate') };
      }
      return evaluated.day;
    },
    forget(): void {
      surveyed = null;
      evaluated = null;
    },
  };
  return workbench;
}
