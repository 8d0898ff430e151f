import { hostHelper } from '../threads/helper-host.ts';
import { parentEndpoint } from './thread.ts';

hostHelper(parentEndpoint());
