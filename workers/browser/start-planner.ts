import { connectPlanner, type RemotePlanner } from '../planner/client.ts';
import { browserThread } from './thread.ts';

export interface BrowserSetup {
  /** A region file. Without one, only scenarios with a `travel_matrix` can be planned. */
  region: Blob | null;
  /** Left out, it follows from the device's cores and the size of the matrix. */
  threads?: number;
}

/** A planner in a Web Worker, which starts its helpers when it needs them. */
export function startPlanner(setup: BrowserSetup): RemotePlanner {
  const create = (): Worker =>
    new Worker(new URL('./planner.worker.ts', import.meta.url), { type: 'module', name: 'planner' });
  return connectPlanner(browserThread(create), setup);
}
