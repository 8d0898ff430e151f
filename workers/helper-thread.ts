import { hostHelper } from './helper-host.ts';
import { parentEndpoint } from './node-thread.ts';

hostHelper(parentEndpoint());
