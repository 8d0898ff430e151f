// Parsing a large request or result takes long enough to hold up every other reply, so it has a thread of its own.
import { expose } from 'comlink';
import { parentEndpoint } from '../../workers/node/thread.ts';
import { takeIn } from './intake.ts';
import { reproject } from './reproject.ts';

const api = { takeIn, reproject };
export type IntakeApi = typeof api;

expose(api, parentEndpoint());
