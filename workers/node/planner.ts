import { availableParallelism, totalmem } from 'node:os';
import { createPlanner, type PlannerSetup } from '../../core/pipeline/planner.ts';
import type { RemotePlanner } from '../planner/client.ts';
import { createPool } from '../threads/pool.ts';
import { nodeThread } from './thread.ts';

const SHARE_OF_MEMORY = 0.25;

/** A planner on the calling thread, with helpers in worker threads. Idle helpers do not keep the process alive. */
export function createNodePlanner(setup: Pick<PlannerSetup, 'region' | 'threads'> = {}): RemotePlanner {
  const pool = createPool(nodeThread('helper-thread', import.meta.url));
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  const machine = { cores: availableParallelism(), spareBytes: memory * SHARE_OF_MEMORY };
  return { ...createPlanner({ ...setup, pool, machine }), dispose: pool.reset };
}
