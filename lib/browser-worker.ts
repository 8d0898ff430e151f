// One script for the library's planner and for its helpers, which it starts from its own address.
import { hostBrowserPlanner } from '../workers/browser/planner-host.ts';
import { ownerEndpoint } from '../workers/browser/thread.ts';
import { hostHelper } from '../workers/threads/helper-host.ts';

if (self.name === 'helper') hostHelper(ownerEndpoint());
else hostBrowserPlanner(() => new Worker(self.location.href, { name: 'helper' }));
