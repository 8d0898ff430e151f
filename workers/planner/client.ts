// The calling side of a planner that runs in another thread.
import type { Endpoint, Remote } from 'comlink';
import type { Planner, SolveEvent } from '../../core/pipeline/types.ts';
import type { Outcome, Route, Solution } from '../../core/plan/model/solution.ts';
import type { Scenario } from '../../core/scenario/types.ts';
import { type Connection, connect, type StartThread } from '../threads/thread.ts';
import type { PlannerApi, SentOutcome, SolutionMessage, SolveMessage } from './host.ts';
import { type ScenarioChanges, scenarioChanges } from './scenario-changes.ts';
import { withSolutionChanges } from './solution-changes.ts';

/** When its thread dies, the calls under way reject with a `WorkerDiedError` and the next call starts a new thread. */
export interface RemotePlanner extends Planner {
  /** Ends its threads and frees their memory. Calls under way reject with an `AbortError`. */
  dispose(): void;
}

interface Session {
  connection: Connection<PlannerApi<unknown>>;
  sent?: Scenario;
  /** Hands over, once, a solution that has arrived. */
  take(solutionId: number): Solution;
}

function receiveSolutions(endpoint: Endpoint): Session['take'] {
  const arrived = new Map<number, Solution>();
  let routes: Route[] = [];
  endpoint.addEventListener('message', (message) => {
    const { solutionId, changes } = (message as MessageEvent<SolutionMessage>).data;
    if (!changes) return;
    const solution = withSolutionChanges(routes, changes);
    routes = solution.routes;
    arrived.set(solutionId, solution);
  });
  return (solutionId) => {
    const solution = arrived.get(solutionId) as Solution;
    arrived.delete(solutionId);
    return solution;
  };
}

function outcomeIn({ take }: Session, { solutionId, ...outcome }: SentOutcome): Outcome {
  return { ...outcome, solution: solutionId === null ? null : take(solutionId) };
}

export function connectPlanner(start: StartThread, setup: unknown): RemotePlanner {
  const listeners = new Map<number, (event: SolveEvent) => unknown>();
  let session: Session | undefined;
  let solveCount = 0;

  function open(): Session {
    if (session?.connection.isAlive()) return session;
    const connection = connect<PlannerApi<unknown>>(start);
    const take = receiveSolutions(connection.endpoint);
    connection.endpoint.addEventListener('message', (message) => {
      const { solveId, event } = (message as MessageEvent<SolveMessage>).data;
      if (!event) return;
      const heard =
        event.type === 'plan'
          ? { type: event.type, solution: take(event.solutionId), searchSeconds: event.searchSeconds }
          : event;
      const drawn = Promise.resolve(listeners.get(solveId)?.(heard));
      if (heard.type === 'plan') void drawn.finally(() => connection.tell((remote) => remote.drawn(solveId)));
    });
    connection.tell((remote) => remote.open(setup));
    session = { connection, take };
    return session;
  }

  function ask<Result>(
    scenario: Scenario,
    request: (remote: Remote<PlannerApi<unknown>>, changes: ScenarioChanges) => Promise<Result>,
  ): Promise<Result> {
    const current = open();
    const changes = scenarioChanges(current.sent, scenario);
    current.sent = scenario;
    return current.connection.call((remote) => request(remote, changes));
  }

  open();
  return {
    async solve(scenario, options, onEvent, signal): Promise<Outcome> {
      const solveId = ++solveCount;
      if (onEvent) listeners.set(solveId, onEvent);
      const outcome = ask(scenario, (remote, changes) => remote.solve(changes, options, solveId, Boolean(onEvent)));
      const current = open();
      const stop = (): void => current.connection.tell((remote) => remote.stop(solveId));
      if (signal?.aborted) stop();
      signal?.addEventListener('abort', stop);
      try {
        return outcomeIn(current, await outcome);
      } finally {
        listeners.delete(solveId);
        signal?.removeEventListener('abort', stop);
      }
    },
    evaluate: async (scenario) => outcomeIn(open(), await ask(scenario, (remote, changes) => remote.evaluate(changes))),
    positions: (scenario, orderId) => ask(scenario, (remote, changes) => remote.positions(changes, orderId)),
    directions: (scenario, routeIds) => ask(scenario, (remote, changes) => remote.directions(changes, routeIds)),
    nearestStreet: (point) => open().connection.call((remote) => remote.nearestStreet(point)),
    matrix: (points, traffic) => open().connection.call((remote) => remote.matrix(points, traffic)),
    dispose: () => session?.connection.close(),
  };
}
