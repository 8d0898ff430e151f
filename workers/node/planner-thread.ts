import { hostPlanner } from '../planner/host.ts';
import { createNodePlanner } from './planner.ts';
import { loadRegion } from './roads.ts';
import type { NodeSetup } from './start-planner.ts';
import { parentEndpoint } from './thread.ts';

hostPlanner<NodeSetup>(parentEndpoint(), ({ roads, threads }) =>
  createNodePlanner({ region: roads === null ? null : () => loadRegion(roads), threads }),
);
