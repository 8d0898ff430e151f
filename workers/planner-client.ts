// The calling side of a planner that runs in another thread.
import type { Remote } from 'comlink';
import type { Outcome, Planner, SolveEvent } from '../core/pipeline/types.ts';
import type { Scenario } from '../core/scenario/types.ts';
import { unpackLines } from './packed-lines.ts';
import type { PackedOutcome, PlannerApi, SolveMessage } from './planner-host.ts';
import { type ScenarioChanges, scenarioChanges } from './scenario-parts.ts';
import { type Connection, connect, type StartThread } from './thread.ts';

/** When its thread dies, the calls under way reject with a `WorkerDiedError` and the next call starts a new thread. */
export interface RemotePlanner extends Planner {
  /** Ends its threads and frees their memory. Calls under way reject with an `AbortError`. */
  dispose(): void;
}

interface Session {
  connection: Connection<PlannerApi<unknown>>;
  sent?: Scenario;
}

function unpacked(outcome: PackedOutcome): Outcome {
  return { ...outcome, solution: outcome.solution && unpackLines(outcome.solution) };
}

export function connectPlanner(start: StartThread, setup: unknown): RemotePlanner {
  const listeners = new Map<number, (event: SolveEvent) => void>();
  let session: Session | undefined;
  let solveCount = 0;

  function open(): Session {
    if (session?.connection.isAlive()) return session;
    const connection = connect<PlannerApi<unknown>>(start);
    connection.endpoint.addEventListener('message', (message) => {
      const { solveId, event } = (message as MessageEvent<SolveMessage>).data;
      listeners.get(solveId)?.(event.type === 'plan' ? { ...event, solution: unpackLines(event.solution) } : event);
    });
    connection.tell((remote) => remote.open(setup));
    session = { connection };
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
      const { connection } = open();
      const stop = (): void => connection.tell((remote) => remote.stop(solveId));
      if (signal?.aborted) stop();
      signal?.addEventListener('abort', stop);
      try {
        return unpacked(await outcome);
      } finally {
        listeners.delete(solveId);
        signal?.removeEventListener('abort', stop);
      }
    },
    evaluate: (scenario) => ask(scenario, (remote, changes) => remote.evaluate(changes)).then(unpacked),
    positions: (scenario, orderId) => ask(scenario, (remote, changes) => remote.positions(changes, orderId)),
    directions: (scenario, routeIds) => ask(scenario, (remote, changes) => remote.directions(changes, routeIds)),
    nearestStreet: (point) => open().connection.call((remote) => remote.nearestStreet(point)),
    matrix: (points) => open().connection.call((remote) => remote.matrix(points)),
    dispose: () => session?.connection.close(),
  };
}
