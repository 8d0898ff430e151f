import { ownerEndpoint } from './browser-thread.ts';
import { hostHelper } from './helper-host.ts';

hostHelper(ownerEndpoint());
