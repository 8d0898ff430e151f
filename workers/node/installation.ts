// The files that come with Tournee. This module is in dist/node/ once built, and in workers/node/ before.
import { fileURLToPath } from 'node:url';
import { DEMO_REGION_PATH } from '../../core/demo/files.ts';

const isBuilt = import.meta.url.endsWith('.js');
const locate = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export const APP_FOLDER: string = locate(isBuilt ? '../app' : '../../dist/app');
export const DEMO_REGION: string = locate(`${isBuilt ? '../app' : '../../build/public'}/${DEMO_REGION_PATH}`);
