import { connectPlanner, type RemotePlanner } from '../planner/client.ts';
import type { Roads } from './roads.ts';
import { nodeThread } from './thread.ts';

export interface NodeSetup {
  /** Without it, only scenarios with a `travel_matrix` can be planned. */
  roads: Roads | null;
  threads?: number;
}

/** A planner in a worker thread, which leaves the calling thread free. */
export function startPlanner(setup: NodeSetup): RemotePlanner {
  return connectPlanner(nodeThread('planner-thread', import.meta.url), setup);
}
