// Real maps and requests, which are not part of the repository. Tests that need them are skipped without them.
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const sharedData = (path: string): string =>
  fileURLToPath(new URL(`../../../shared/data/${path}`, import.meta.url));

export const hasSharedData: boolean = existsSync(sharedData('osm'));
