import { hostBrowserPlanner } from './planner-host.ts';

hostBrowserPlanner(
  () => new Worker(new URL('./helper.worker.ts', import.meta.url), { type: 'module', name: 'helper' }),
);
