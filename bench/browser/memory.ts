import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import type { Browser } from '@playwright/test';

const SAMPLE_MS = 100;

/** On Linux the private footprint, as Chromium's task manager shows it; elsewhere the resident size, which is more. */
function megabytesOf(pid: number): number {
  if (process.platform !== 'linux') return Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)])) * 1024e-6;
  const sizes = readFileSync(`/proc/${pid}/status`, 'utf8').matchAll(/^(?:RssAnon|VmSwap):\s+(\d+)/gm);
  return [...sizes].reduce((sum, [, kibibytes]) => sum + Number(kibibytes) * 1024e-6, 0);
}

/** Watches the process that holds the page and all its workers. The peak is in MB. */
export async function watchMemory(browser: Browser): Promise<{ peak(): number; stop(): void }> {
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
    stop: () => clearInterval(timer),
  };
}
