// One search over a prepared day, with its plans streamed as they improve.

import { compareScores } from '../plan/model/objective.ts';
import type { Outcome } from '../plan/model/solution.ts';
import type { Assignment, Score } from '../plan/model/types.ts';
import type { Prepared } from '../plan/start/prepare.ts';
import { ordersToServe } from '../scenario/shares.ts';
import type { SearchHelper } from '../search/helper.ts';
import { runSearch } from '../search/run.ts';
import { defaultSeconds } from './helpers.ts';
import type { Watch } from './network.ts';
import { type Detail, present } from './present.ts';
import { throttled } from './stream.ts';
import type { SolveEvent, SolveOptions } from './types.ts';

const DEFAULT_SEED = 1;
/** Each report costs the page a frame. */
const PROGRESS_STEP = 0.01;

interface Found {
  assignment: Assignment;
  searchSeconds: number;
}

/** The orders that the search has a say in. */
function openOrderCount({ instance, start, settled }: Prepared, options: SolveOptions): number {
  const kept = options.start === 'insert' ? start.flat().filter(({ kind }) => kind === 'order').length : 0;
  return ordersToServe(instance.problem).length - settled.size - kept;
}

export async function search(
  day: Prepared,
  options: SolveOptions,
  helpers: SearchHelper[],
  { router, warnings }: Pick<Detail, 'router' | 'warnings'>,
  { signal, onEvent }: Watch,
): Promise<Outcome> {
  const { iterations, seed = DEFAULT_SEED, streamLines = true, quickStop = false } = options;
  const seconds =
    options.seconds ?? (iterations === undefined ? defaultSeconds(openOrderCount(day, options)) : undefined);
  const started = performance.now();
  let shown: Score | null = null;
  const prepare = async ({ assignment, searchSeconds }: Found): Promise<SolveEvent | null> => {
    const solution = await present(day, assignment, {
      router: streamLines ? router : undefined,
      reasons: false,
      warnings,
      signal,
    }).catch((error) => (error === signal?.reason ? null : Promise.reject(error)));
    if (!solution || (shown && compareScores(solution.score, shown) >= 0)) return null;
    shown = solution.score;
    return { type: 'plan', solution, searchSeconds };
  };
  const plans = throttled(prepare, (event) => onEvent?.(event));

  let told = -Infinity;
  const tellProgress = (done: number): void => {
    if (done < told + PROGRESS_STEP) return;
    told = done;
    onEvent?.({ type: 'stage', stage: 'searching', done });
  };

  tellProgress(0);
  const found = await runSearch(
    { instance: day.instance, start: day.start, seconds, iterations, seed },
    {
      helpers,
      signal,
      onBetter:
        onEvent &&
        (({ assignment }) => plans.offer({ assignment, searchSeconds: (performance.now() - started) / 1000 })),
      onProgress: tellProgress,
    },
  ).finally(plans.close);

  const stopped = signal?.aborted ?? false;
  onEvent?.({ type: 'stage', stage: 'finishing', done: 0 });
  const detail = stopped && quickStop ? { reasons: false, warnings } : { router, reasons: true, warnings };
  const solution = await present(day, found.assignment, detail);
  return {
    solution,
    faults: solution.warnings,
    search: { seconds: found.seconds, iterations: found.iterations, threads: helpers.length + 1, stopped },
  };
}
