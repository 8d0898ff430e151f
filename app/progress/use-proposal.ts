// Plans a scenario that is not the one on screen, so that looking at the result changes nothing.

import { useEffect, useState } from 'react';
import type { Solution } from '../../core/plan/model/solution.ts';
import { withOneCallEach } from '../../core/plan/tracking/one-call.ts';
import { faultText } from '../../core/scenario/fault-text.ts';
import type { Scenario } from '../../core/scenario/types.ts';
import { language } from '../i18n/language.ts';
import { getPlanner } from '../store/index.ts';
import { searchLimits } from '../store/time-allowed.ts';

export interface Candidate {
  scenario: Scenario;
  /** As a solve starts; `null` only times the plan. */
  start: 'improve' | 'insert' | null;
  /** Of the step in the history. */
  label: string;
}

interface Proposal {
  solution?: Solution;
  /** Why there is none. */
  failure?: string;
  /** Of the search, from 0 to 1. */
  done?: number;
  /** Ends the search with the best plan so far. */
  stop?(): void;
}

export function useProposal({ scenario, start }: Candidate): Proposal {
  const [proposal, setProposal] = useState<Proposal>({});
  useEffect(() => {
    const controller = new AbortController();
    let isWanted = true;
    const show = (next: Proposal): void => void (isWanted && setProposal(next));
    const plan = async (): Promise<void> => {
      const planner = await getPlanner();
      const { solution, faults } = await (start === null
        ? planner.evaluate(scenario)
        : planner.solve(
            scenario,
            { ...searchLimits(), start, streamLines: false },
            (event) => {
              if (event.type === 'stage' && event.stage === 'searching')
                show({ done: event.done, stop: () => controller.abort() });
            },
            controller.signal,
          ));
      show(
        solution
          ? {
              solution:
                start === null
                  ? solution
                  : await withOneCallEach(scenario, solution, (tried) => planner.evaluate(tried)),
            }
          : {
              failure: faults
                .flatMap((fault) => (fault.severity === 'error' ? faultText(fault, language.get()) : []))
                .join(' '),
            },
      );
    };
    plan().catch((error) => show({ failure: error instanceof Error ? error.message : String(error) }));
    return () => {
      isWanted = false;
      controller.abort();
    };
  }, [scenario, start]);
  return proposal;
}
