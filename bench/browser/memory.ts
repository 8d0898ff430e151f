import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import type { Browser, Page } from '@playwright/test';

const SAMPLE_MS = 100;
/** Freed pages go back to the system a little later. */
const RELEASE_MS = 1000;

/** On Linux the private footprint, as Chromium's task manager shows it; elsewhere the resident size, which is more. */
function megabytesOf(pid: number): number {
  if (process.platform !== 'linux') return Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)])) * 1024e-6;
  const sizes = readFileSync(`/proc/${pid}/status`, 'utf8').matchAll(/^(?:RssAnon|VmSwap):\s+(\d+)/gm);
  return [...sizes].reduce((sum, [, kibibytes]) => sum + Number(kibibytes) * 1024e-6, 0);
}

interface MemoryWatch {
  peak(): number;
  /** What stays once the page has collected its garbage. That of its workers still counts. */
  kept(): Promise<number>;
  stop(): void;
}

/** Watches the process that holds the page and all its workers. Sizes are in MB. */
export async function watchMemory(browser: Browser, shown: Page): Promise<MemoryWatch> {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  // The others are spares that Chromium keeps ready.
  const [page] = processInfo.filter(({ type }) => type === 'renderer').sort((a, b) => b.cpuTime - a.cpuTime);
  let peak = megabytesOf(page.id);
  const timer = setInterval(() => {
    peak = Math.max(peak, megabytesOf(page.id));
  }, SAMPLE_MS).unref();
  return {
    peak: () => peak,
    async kept(): Promise<number> {
      await shown.requestGC();
      await shown.waitForTimeout(RELEASE_MS);
      return megabytesOf(page.id);
    },
    stop: () => clearInterval(timer),
  };
}
