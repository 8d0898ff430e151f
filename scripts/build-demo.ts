// Writes the demo region and its scenario into build/public/, unless they are up to date.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { DEMO_REGION_ID, DEMO_REGION_NAME, DEMO_REGION_PATH, DEMO_SCENARIO_PATH } from '../core/demo/files.ts';
import { writeScenario } from '../core/formats/service/write.ts';
import { createPlanner } from '../core/pipeline/planner.ts';
import { buildRegionFromElements } from '../core/roads/region/build.ts';
import { bytesSource, openRegion } from '../core/roads/region/open.ts';
import type { Scenario } from '../core/scenario/types.ts';
import { demoElements } from './demo/elements.ts';
import { demoScenario } from './demo/scenario.ts';
import { readDemoTiles } from './demo/tiles.ts';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const REGION_FILE = join(ROOT, 'build/public', DEMO_REGION_PATH);
const SCENARIO_FILE = join(ROOT, 'build/public', DEMO_SCENARIO_PATH);
const STAMP_FILE = join(ROOT, 'build/demo.stamp');
const PLAN_ITERATIONS = 20_000;
const SOURCE_FOLDERS = ['scripts/demo', 'core/demo', 'core/roads/region'];

function hashOfSources(): string {
  const hash = createHash('sha256').update(readFileSync(fileURLToPath(import.meta.url)));
  for (const folder of SOURCE_FOLDERS) {
    for (const name of readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' }).sort()) {
      if (/(?<!\.test)\.ts$/.test(name)) hash.update(readFileSync(join(ROOT, folder, name)));
    }
  }
  return hash.digest('hex');
}

/** A server that is running meanwhile never sees half a file. */
function replaceFile(path: string, content: Uint8Array | string): void {
  const draft = `${STAMP_FILE}.${process.pid}`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(draft, content);
  renameSync(draft, path);
}

/** So that the first visit shows routes at once, and the same ones from every build. */
async function withPlan(scenario: Scenario, region: Uint8Array): Promise<Scenario> {
  const planner = createPlanner({ region: await openRegion(bytesSource(region)) });
  const { solution, faults } = await planner.solve(scenario, { seed: 1, iterations: PLAN_ITERATIONS, threads: 1 });
  if (!solution) throw new Error(`The demo does not solve. ${faults.map((fault) => fault.message).join(' ')}`);
  return { ...scenario, plan: solution.plan };
}

const stamp = hashOfSources();
const isUpToDate =
  [REGION_FILE, SCENARIO_FILE, STAMP_FILE].every(existsSync) && readFileSync(STAMP_FILE, 'utf8') === stamp;
if (!isUpToDate) {
  const map = readDemoTiles();
  const region = await buildRegionFromElements(demoElements(map), { name: DEMO_REGION_NAME, id: DEMO_REGION_ID });
  const scenario = await withPlan(demoScenario(map), region);
  replaceFile(REGION_FILE, region);
  replaceFile(SCENARIO_FILE, JSON.stringify(writeScenario(scenario)));
  replaceFile(STAMP_FILE, stamp);
  console.log(
    `Built the demo: ${(region.length / 1e6).toFixed(1)} MB of map, ${scenario.tables.orders.length} orders.`,
  );
}
