import { hostBrowserPlanner } from './browser-host.ts';

hostBrowserPlanner(
  () => new Worker(new URL('./helper.worker.ts', import.meta.url), { type: 'module', name: 'helper' }),
);
