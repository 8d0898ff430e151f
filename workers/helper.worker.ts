import { holdLifeLock } from './browser-thread.ts';
import { hostHelper } from './helper-host.ts';

holdLifeLock();
hostHelper(self);
