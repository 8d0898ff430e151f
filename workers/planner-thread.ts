import type { NodeSetup } from './node.ts';
import { createNodePlanner } from './node-planner.ts';
import { loadRegion } from './node-roads.ts';
import { parentEndpoint } from './node-thread.ts';
import { hostPlanner } from './planner-host.ts';

hostPlanner<NodeSetup>(parentEndpoint(), ({ roads, threads }) =>
  createNodePlanner({ region: roads === null ? null : () => loadRegion(roads), threads }),
);
