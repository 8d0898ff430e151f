import { hostHelper } from '../threads/helper-host.ts';
import { ownerEndpoint } from './thread.ts';

hostHelper(ownerEndpoint());
