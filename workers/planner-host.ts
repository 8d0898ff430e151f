// The worker's side of a planner: it puts scenarios together again, and turns messages into events and signals.
import { type Endpoint, expose, transfer } from 'comlink';
import type { Direction } from '../core/directions/types.ts';
import type { LonLat } from '../core/geo/types.ts';
import type { NearestStreet, Outcome, Planner, PointMatrix, SolveEvent, SolveOptions } from '../core/pipeline/types.ts';
import type { Position } from '../core/plan/solution.ts';
import type { RowId, Scenario } from '../core/scenario/types.ts';
import { type PackedSolution, packLines } from './packed-lines.ts';
import { type ScenarioChanges, withChanges } from './scenario-parts.ts';

export type PackedOutcome = Omit<Outcome, 'solution'> & { solution: PackedSolution | null };

export interface PlannerApi<Setup> {
  open(setup: Setup): void;
  solve(
    changes: ScenarioChanges,
    options: SolveOptions | undefined,
    solveId: number,
    heard: boolean,
  ): Promise<PackedOutcome>;
  stop(solveId: number): void;
  evaluate(changes: ScenarioChanges): Promise<PackedOutcome>;
  positions(changes: ScenarioChanges, orderId: RowId): Promise<Position[]>;
  directions(changes: ScenarioChanges, routeIds?: RowId[]): Promise<Direction[]>;
  nearestStreet(point: LonLat): Promise<NearestStreet | null>;
  matrix(points: LonLat[]): Promise<PointMatrix>;
}

/** Sent beside comlink's replies and not through a proxy, so that no event can overtake its solve's outcome. */
export interface SolveMessage {
  solveId: number;
  event: Exclude<SolveEvent, { type: 'plan' }> | { type: 'plan'; solution: PackedSolution; searchSeconds: number };
}

function packed(outcome: Outcome): PackedOutcome {
  return { ...outcome, solution: outcome.solution && packLines(outcome.solution) };
}

export function hostPlanner<Setup>(endpoint: Endpoint, create: (setup: Setup) => Planner): void {
  const running = new Map<number, AbortController>();
  let planner: Planner;
  let scenario: Scenario | undefined;
  const receive = (changes: ScenarioChanges): Scenario => {
    scenario = withChanges(scenario, changes);
    return scenario;
  };

  const api: PlannerApi<Setup> = {
    open(setup): void {
      planner = create(setup);
    },
    async solve(changes, options, solveId, heard): Promise<PackedOutcome> {
      const controller = new AbortController();
      running.set(solveId, controller);
      const tell = (told: SolveEvent): void => {
        const event = told.type === 'plan' ? { ...told, solution: packLines(told.solution) } : told;
        endpoint.postMessage({ solveId, event } satisfies SolveMessage);
      };
      try {
        return packed(await planner.solve(receive(changes), options, heard ? tell : undefined, controller.signal));
      } finally {
        running.delete(solveId);
      }
    },
    stop: (solveId) => running.get(solveId)?.abort(),
    evaluate: (changes) => planner.evaluate(receive(changes)).then(packed),
    positions: (changes, orderId) => planner.positions(receive(changes), orderId),
    directions: (changes, routeIds) => planner.directions(receive(changes), routeIds),
    nearestStreet: (point) => planner.nearestStreet(point),
    async matrix(points): Promise<PointMatrix> {
      const matrix = await planner.matrix(points);
      return transfer(matrix, [matrix.times.buffer, matrix.distances.buffer]);
    },
  };
  expose(api, endpoint);
}
