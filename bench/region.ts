// The region builder's time and memory: on Porto, and on generated maps of Porto's size and ten times that.
// Each build runs in a process of its own, so that its peak memory is its own.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildRegion } from '../core/roads/region/build.ts';
import { bytesSource, openRegion } from '../core/roads/region/open.ts';
import { fileSource } from '../workers/node/roads.ts';
import { generateMap } from './region/generated-map.ts';

const PORTO = fileURLToPath(new URL('../../shared/data/osm/porto-region.osm.pbf', import.meta.url));

interface Figures {
  segments: number;
  seconds: number;
  cpuSeconds: number;
  peakMB: number;
  fileMB: number;
}

async function measure(path: string): Promise<Figures> {
  const [start, startCpu] = [performance.now(), process.cpuUsage()];
  const file = await buildRegion(await fileSource(path), { name: 'Benchmark' });
  const [ms, cpu] = [performance.now() - start, process.cpuUsage(startCpu)];
  const { info } = await openRegion(bytesSource(file));
  return {
    segments: info.tiles.reduce((sum, tile) => sum + tile.segmentCount, 0),
    seconds: Math.round(ms / 100) / 10,
    cpuSeconds: Math.round((cpu.user + cpu.system) / 1e5) / 10,
    peakMB: Math.round(process.resourceUsage().maxRSS / 1024),
    fileMB: Math.round(file.length / 1e5) / 10,
  };
}

function measureApart(path: string): Figures {
  return JSON.parse(execFileSync(process.execPath, [...process.execArgv, process.argv[1], path], { encoding: 'utf8' }));
}

function measureGenerated(timesPorto: number): Figures {
  const folder = mkdtempSync(join(tmpdir(), 'tournee-'));
  try {
    writeFileSync(join(folder, 'map.osm.pbf'), generateMap(timesPorto).pbf);
    return measureApart(join(folder, 'map.osm.pbf'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

if (process.argv[2]) console.log(JSON.stringify(await measure(process.argv[2])));
else {
  const porto = existsSync(PORTO) && {
    Porto: { ...measureApart(PORTO), target: 'part of 15 s and 500 MB to a matrix' },
  };
  if (!porto) console.log('Porto is skipped: ../shared/data/osm is not there.');
  const [small, large] = [1, 10].map(measureGenerated);
  const growth = Object.entries(large).map(([key, value]) => [
    key,
    Number((value / small[key as keyof Figures]).toFixed(1)),
  ]);
  console.table({
    ...porto,
    'Generated, 1 x Porto': small,
    'Generated, 10 x Porto': large,
    Growth: { ...Object.fromEntries(growth), target: 'time and memory in step with segments' },
  });
}
