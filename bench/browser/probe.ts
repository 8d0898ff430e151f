// Timings taken inside the page, so that the driver's own delays do not count.
import type { Browser, Page } from '@playwright/test';

/** tsx wraps named functions in a helper, which the functions sent to the page then look for. */
export const TSX_HELPER = 'globalThis.__name = (value) => value';

/** Something that must be in the page. */
export interface Sign {
  selector: string;
  text?: string;
}

function watchForSigns({ type, signs }: { type: string; signs: Sign[] }): { done: Promise<number[]> } {
  const holds = ({ selector, text = '' }: Sign): boolean =>
    [...document.querySelectorAll(selector)].some((element) => element.textContent.includes(text));
  const painted = (): Promise<number> =>
    new Promise((resolve) => requestAnimationFrame(() => setTimeout(() => resolve(performance.now()))));
  const done = new Promise<number[]>((resolve, reject) => {
    const begin = ({ timeStamp }: Event): void => {
      const paints: Promise<number>[] = [];
      const look = (): void => {
        while (paints.length < signs.length && holds(signs[paints.length])) paints.push(painted());
        if (paints.length < signs.length) return;
        observer.disconnect();
        resolve(Promise.all(paints).then((times) => times.map((time) => time - timeStamp)));
      };
      const observer = new MutationObserver(look);
      observer.observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });
      setTimeout(() => reject(new Error(`Never saw ${signs[paints.length]?.selector}`)), 300_000);
      // The app's own listener may have come first.
      look();
    };
    addEventListener(type, begin, { once: true, capture: true });
  });
  return { done };
}

/** Milliseconds from the first event of this type that `act` causes to the frame that shows each sign, in turn. */
export async function timeSigns(
  page: Page,
  type: string,
  signs: Sign[],
  act: () => Promise<unknown>,
): Promise<number[]> {
  const watch = await page.evaluateHandle(watchForSigns, { type, signs });
  await act();
  return watch.evaluate(({ done }) => done);
}

/** The function that it returns gives the longest task of the main thread since. Those under 50 ms are not reported. */
export async function watchLongTasks(page: Page): Promise<() => Promise<number>> {
  const durations = await page.evaluateHandle(() => {
    const seen: number[] = [];
    const note = (list: PerformanceObserverEntryList): number =>
      seen.push(...list.getEntries().map((task) => task.duration));
    new PerformanceObserver(note).observe({ type: 'longtask' });
    return seen;
  });
  return () => durations.evaluate((seen) => Math.max(0, ...seen));
}

interface TraceEvent {
  pid: number;
  tid: number;
  /** Microseconds on the processor. */
  tdur?: number;
  args?: { name?: string };
}

/** Where WebGL is drawn in software the main thread waits for each frame. This is its longest task without that wait. */
export async function busiestTask(browser: Browser, page: Page, act: () => Promise<unknown>): Promise<number> {
  await browser.startTracing(page, { categories: ['toplevel'] });
  await act();
  const events: TraceEvent[] = JSON.parse(String(await browser.stopTracing())).traceEvents;
  const threadOf = ({ pid, tid }: TraceEvent): string => `${pid} ${tid}`;
  const mains = new Set(events.filter(({ args }) => args?.name === 'CrRendererMain').map(threadOf));
  return (
    events.reduce((most, event) => (mains.has(threadOf(event)) ? Math.max(most, event.tdur ?? 0) : most), 0) / 1000
  );
}

export function report(label: string, values: number | number[], unit: string, target?: number): void {
  const sorted = [values].flat().sort((a, b) => a - b);
  const median = sorted[sorted.length >> 1];
  const worst = sorted.length > 1 ? ` (median; worst ${Math.round(sorted[sorted.length - 1])})` : '';
  const verdict = target === undefined ? '' : `; target ${target} ${unit}: ${median <= target ? 'met' : 'MISSED'}`;
  console.log(`  ${label}: ${Math.round(median)} ${unit}${worst}${verdict}`);
}
