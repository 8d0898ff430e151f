// The same search through the built library, in Node and in Chromium.
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from '@playwright/test';
import type { Library } from '../../lib/types.ts';
import { chromiumOptions } from '../../scripts/chromium.ts';
import { hostFolder } from '../../scripts/static-host.ts';
import { TSX_HELPER } from '../browser/probe.ts';

interface Trial {
  library: string;
  request: string;
  iterations: number;
}

const RUNS = 3;

/** The best of a few runs. It is sent to the page as text, so it uses nothing from outside itself. */
async function iterationsPerSecond({ library, request, iterations, runs }: Trial & { runs: number }): Promise<number> {
  const { solve }: Library = await import(library);
  let quickest = Infinity;
  for (let run = 0; run < runs; run++) {
    const reached: Record<string, number> = {};
    await solve(request, {
      iterations,
      threads: 1,
      onProgress: ({ stage }) => {
        reached[stage] ??= performance.now();
      },
    });
    quickest = Math.min(quickest, reached.finishing - reached.searching);
  }
  return (iterations / quickest) * 1000;
}

export async function compareEngines(request: string, iterations: number): Promise<{ node: number; chromium: number }> {
  const trial = { request, iterations, runs: RUNS };
  const node = await iterationsPerSecond({ ...trial, library: pathToFileURL(resolve('dist/node/index.js')).href });
  const [host, browser] = await Promise.all([hostFolder('dist/browser'), chromium.launch(chromiumOptions())]);
  try {
    const page = await browser.newPage();
    await page.addInitScript(TSX_HELPER);
    await page.goto(`${host.url}index.js`);
    const inPage = `(${iterationsPerSecond})(${JSON.stringify({ ...trial, library: `${host.url}index.js` })})`;
    return { node, chromium: await page.evaluate<number>(inPage) };
  } finally {
    await Promise.all([browser.close(), host.close()]);
  }
}
