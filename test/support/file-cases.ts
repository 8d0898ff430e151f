// The worked cases that are files as users have them.
import { readFileSync } from 'node:fs';
import { caseNames, casePath, readCase } from './cases.ts';
import { hasSharedData, sharedData } from './shared-data.ts';

const SHARED = '../../data/';

export const FILE_CASES = caseNames('files').map((path) => {
  const { files, roads, zone = 'UTC', expect: wanted } = readCase(path);
  const isShared = roads?.startsWith(SHARED);
  const name = path.replace('files/', '');
  return {
    name,
    zone,
    wanted,
    roads: roads && (isShared ? sharedData(roads.slice(SHARED.length)) : casePath(`files/${roads}`)),
    isSkipped: isShared && !hasSharedData,
    files: Object.entries(files).map(([file, lines]) => ({
      name: file,
      bytes: lines ? Buffer.from(`${lines.join('\n')}\n`) : readFileSync(casePath(`files/${file}`)),
    })),
  };
});
