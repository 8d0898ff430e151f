// The files that come with Tournee. This module is in dist/node/ once built, and in workers/node/ before.
import { fileURLToPath } from 'node:url';
import { TOWNS_PATH } from '../../core/areas/towns-file.ts';
import { DEMO_REGION_PATH } from '../../core/demo/files.ts';

const isBuilt = import.meta.url.endsWith('.js');
const locate = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export const APP_FOLDER: string = locate(isBuilt ? '../app' : '../../dist/app');
const PUBLIC_FOLDER = isBuilt ? '../app' : '../../build/public';
export const DEMO_REGION: string = locate(`${PUBLIC_FOLDER}/${DEMO_REGION_PATH}`);
export const TOWNS_FILE: string = locate(`${PUBLIC_FOLDER}/${TOWNS_PATH}`);
