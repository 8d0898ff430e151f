// The worker's side of a planner: it puts scenarios together again, and turns messages into events and signals.
import { type Endpoint, expose, transfer } from 'comlink';
import type { Direction } from '../../core/directions/types.ts';
import type { LonLat } from '../../core/geo/types.ts';
import type { MatrixTraffic, Planner, PointMatrix, SolveEvent, SolveOptions } from '../../core/pipeline/types.ts';
import type { Outcome, Position, Route, Solution } from '../../core/plan/model/solution.ts';
import type { NearestStreet } from '../../core/roads/travel.ts';
import type { RowId, Scenario } from '../../core/scenario/types.ts';
import { keepErrorClasses } from '../threads/errors.ts';
import { type ScenarioChanges, withScenarioChanges } from './scenario-changes.ts';
import { type SolutionChanges, solutionChanges } from './solution-changes.ts';

/** Each solution builds on the one before, so all go ahead in messages of their own, which keep their order. */
export interface SolutionMessage {
  solutionId: number;
  changes: SolutionChanges;
}

export type SentOutcome = Omit<Outcome, 'solution'> & { solutionId: number | null };

export interface PlannerApi<Setup> {
  open(setup: Setup): void;
  solve(
    changes: ScenarioChanges,
    options: SolveOptions | undefined,
    solveId: number,
    heard: boolean,
  ): Promise<SentOutcome>;
  stop(solveId: number): void;
  /** The caller has drawn the solve's latest plan. */
  drawn(solveId: number): void;
  evaluate(changes: ScenarioChanges): Promise<SentOutcome>;
  positions(changes: ScenarioChanges, orderId: RowId): Promise<Position[]>;
  directions(changes: ScenarioChanges, routeIds?: RowId[]): Promise<Direction[]>;
  nearestStreet(point: LonLat): Promise<NearestStreet | null>;
  matrix(points: LonLat[], traffic?: MatrixTraffic): Promise<PointMatrix>;
}

/** Sent beside comlink's replies and not through a proxy, so that no event can overtake its solve's outcome. */
export interface SolveMessage {
  solveId: number;
  event: Exclude<SolveEvent, { type: 'plan' }> | { type: 'plan'; solutionId: number; searchSeconds: number };
}

export function hostPlanner<Setup>(endpoint: Endpoint, create: (setup: Setup) => Planner): void {
  const running = new Map<number, AbortController>();
  const drawing = new Map<number, () => void>();
  let planner: Planner;
  let scenario: Scenario | undefined;
  const receive = (changes: ScenarioChanges): Scenario => {
    scenario = withScenarioChanges(scenario, changes);
    return scenario;
  };
  let sentRoutes: Route[] = [];
  let solutionCount = 0;
  const send = (solution: Solution): number => {
    const message: SolutionMessage = { solutionId: ++solutionCount, changes: solutionChanges(sentRoutes, solution) };
    endpoint.postMessage(message);
    sentRoutes = solution.routes;
    return message.solutionId;
  };
  const sent = ({ solution, ...outcome }: Outcome): SentOutcome => ({
    ...outcome,
    solutionId: solution && send(solution),
  });

  const api: PlannerApi<Setup> = {
    open(setup): void {
      planner = create(setup);
    },
    async solve(changes, options, solveId, heard): Promise<SentOutcome> {
      const controller = new AbortController();
      running.set(solveId, controller);
      const tell = (told: SolveEvent): Promise<void> | null => {
        const event =
          told.type === 'plan'
            ? { type: told.type, solutionId: send(told.solution), searchSeconds: told.searchSeconds }
            : told;
        endpoint.postMessage({ solveId, event } satisfies SolveMessage);
        return told.type === 'plan' ? new Promise((resolve) => drawing.set(solveId, resolve)) : null;
      };
      try {
        return sent(await planner.solve(receive(changes), options, heard ? tell : undefined, controller.signal));
      } finally {
        running.delete(solveId);
        drawing.delete(solveId);
      }
    },
    stop: (solveId) => running.get(solveId)?.abort(),
    drawn: (solveId) => drawing.get(solveId)?.(),
    evaluate: (changes) => planner.evaluate(receive(changes)).then(sent),
    positions: (changes, orderId) => planner.positions(receive(changes), orderId),
    directions: (changes, routeIds) => planner.directions(receive(changes), routeIds),
    nearestStreet: (point) => planner.nearestStreet(point),
    async matrix(points, traffic): Promise<PointMatrix> {
      const matrix = await planner.matrix(points, traffic);
      return transfer(matrix, [matrix.times.buffer, matrix.distances.buffer]);
    },
  };
  keepErrorClasses();
  expose(api, endpoint);
}
