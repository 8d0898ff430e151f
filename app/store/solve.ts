// A solve writes better plans into the scenario while it runs, all as one step of history.
import { create } from 'zustand';
import { dateAt } from '../../core/days/dates.ts';
import { writtenDate, zoneOfPlan } from '../../core/days/day-date.ts';
import type { Planner, SolveEvent, SolveOptions } from '../../core/pipeline/types.ts';
import { compareScores } from '../../core/plan/model/objective.ts';
import type { Outcome, Solution } from '../../core/plan/model/solution.ts';
import type { Fault } from '../../core/scenario/types.ts';
import { openDialog } from './dialog.ts';
import { whenDrawn } from './drawing.ts';
import { getPlanner } from './planner.ts';
import { edit, getScenario, plansAlike, useScenarioStore } from './scenario.ts';
import { evaluation, holdEvaluation, reevaluate, showFailure, showSolution, useSolution } from './solution.ts';
import { label } from './step-labels.ts';
import { needsReplan } from './underway.ts';

export type Stage = Extract<SolveEvent, { type: 'stage' }>['stage'];

export interface CurvePoint {
  seconds: number;
  cost: number;
  /** Cost and penalties: what the search brings down. */
  objective: number;
  served: number;
}

export interface SolveReport {
  ending: 'finished' | 'stopped' | 'refused' | 'failed';
  before: Solution | null;
  /** `null` when the solve ended without a plan, and `before` itself when that was kept. */
  after: Solution | null;
}

export interface SolveState {
  running: boolean;
  stopping: boolean;
  stage: Stage | null;
  /** Of the stage, from 0 to 1. */
  done: number;
  curve: CurvePoint[];
  /** Of the latest solve, until the next change. */
  report: SolveReport | null;
}

export interface SolveRequest extends Pick<SolveOptions, 'start' | 'seconds' | 'iterations' | 'seed'> {
  /** Joins the solve's step of history to the edit before it that had this key. */
  merge?: string;
  /** Goes back to the plan on screen if that breaks no rule and the solve ends with none better. */
  keepBetter?: boolean;
}

interface Run {
  request: SolveRequest;
  controller: AbortController;
  mergeKey: string;
  before: Solution | null;
  /** `before` was timed before the latest edit, and so is no rival. */
  isBeforeStale: boolean;
  best: Solution | null;
  searchSeconds: number;
  startedMs: number;
  /** The planner took an undated day for another date than was written into it. */
  mustRetime?: boolean;
}

const IDLE: SolveState = { running: false, stopping: false, stage: null, done: 0, curve: [], report: null };
const MIN_RESTART_SECONDS = 1;

export const useSolve = create<SolveState>(() => IDLE);

let active: Run | null = null;
let runCount = 0;

function isTimedOn({ routes }: Solution, date: string): boolean {
  return routes.some(({ stops: [first] }) => first && dateAt(first.departMs, first.timeZone) === date);
}

function keepPlan(run: Run, solution: Solution): void {
  run.best = solution;
  // A day that has a plan keeps its date, whatever a clock says later.
  const zone = zoneOfPlan(solution);
  const date = zone && !writtenDate(getScenario()) ? dateAt(run.startedMs, zone) : null;
  if (date) run.mustRetime = !isTimedOn(solution, date);
  const recipe: Parameters<typeof edit>[1] = (draft) => {
    draft.plan = solution.plan;
    if (date) draft.settings.default_date = date;
  };
  edit(label(run.request.start ?? 'afresh'), recipe, { merge: run.mergeKey, cause: 'solver' });
}

function adopt(run: Run, solution: Solution, faults: Fault[]): void {
  keepPlan(run, solution);
  showSolution(solution, faults);
}

async function hear(run: Run, event: SolveEvent): Promise<void> {
  if (active !== run) return;
  if (event.type === 'stage') {
    useSolve.setState({ stage: event.stage, done: event.done });
    return;
  }
  // The outcome is right behind it, and is at least as good.
  if (run.controller.signal.aborted) return;
  const { solution, searchSeconds: seconds } = event;
  run.searchSeconds = seconds;
  adopt(run, solution, solution.warnings);
  const { cost, orderCount: served } = solution.totals;
  const point = { seconds, cost, objective: solution.score.objective, served };
  useSolve.setState(({ curve }) => ({ curve: [...curve, point] }));
  await whenDrawn();
}

function end(run: Run, ending: SolveReport['ending']): void {
  active = null;
  const report = { ending, before: run.before, after: run.best };
  useSolve.setState({ running: false, stopping: false, stage: null, report });
  holdEvaluation(false);
  if (run.mustRetime) reevaluate();
}

function better({ request, before, isBeforeStale }: Run, found: Solution): Solution {
  if (!request.keepBetter || isBeforeStale || !before?.totals.orderCount) return found;
  const isSound = before.routes.every(({ breaches }) => breaches.length === 0);
  return isSound && compareScores(before.score, found.score) <= 0 ? before : found;
}

function conclude(run: Run, { solution, faults, search }: Outcome): void {
  const refused = !solution && faults.some((fault) => fault.severity === 'error');
  const kept = solution && better(run, solution);
  // The plan of a stopped search comes without lines and reasons, and gets them as after an edit.
  if (kept && kept === solution && search?.stopped) keepPlan(run, kept);
  else if (kept) adopt(run, kept, faults);
  else if (refused) showSolution(null, faults);
  end(run, refused ? 'refused' : run.controller.signal.aborted ? 'stopped' : 'finished');
}

/** The planner answers this ahead of the solve, which then finds the matrix ready. */
async function retimeBefore(run: Run, planner: Planner): Promise<void> {
  // A planner that fails here fails the solve too, which reports it.
  const outcome = await evaluation(planner, getScenario()).catch(() => null);
  if (!outcome?.solution) return;
  run.before = outcome.solution;
  run.isBeforeStale = false;
}

async function launch(request: SolveRequest, before: Solution | null, isBeforeStale: boolean): Promise<void> {
  const { merge, keepBetter: _, ...options } = request;
  const mergeKey = merge ?? `solve ${++runCount}`;
  const run: Run = {
    request,
    controller: new AbortController(),
    mergeKey,
    before,
    isBeforeStale,
    best: null,
    searchSeconds: 0,
    startedMs: Date.now(),
  };
  active?.controller.abort();
  active = run;
  holdEvaluation(true);
  useSolve.setState({ ...IDLE, running: true, stage: 'loading' });
  try {
    const planner = await getPlanner();
    if (active !== run) return;
    if (run.controller.signal.aborted) return end(run, 'stopped');
    if (request.keepBetter && isBeforeStale && getScenario().plan) void retimeBefore(run, planner);
    const scenario = getScenario();
    let outcome = await planner.solve(
      scenario,
      { ...options, quickStop: true },
      (event) => hear(run, event),
      run.controller.signal,
    );
    const isAfresh = (request.start ?? 'afresh') === 'afresh';
    if (active === run && isAfresh && scenario.tables.orders.some(({ attributes }) => attributes.UsualRoute)) {
      const found = outcome;
      outcome = await import('./usual-drivers.ts')
        .then(({ handedOver }) => handedOver(planner, scenario, found))
        .catch(() => found);
    }
    if (active === run) conclude(run, outcome);
  } catch (error) {
    if (active !== run) return;
    showFailure(error);
    end(run, 'failed');
  }
}

export async function solve(request: SolveRequest = {}): Promise<void> {
  if (needsReplan()) return openDialog('replan', { insteadOf: request.start ?? 'afresh' });
  const { solution, pending, failure } = useSolution.getState();
  return launch(request, solution, pending || failure !== null);
}

/** The best plan so far stays. */
export function stopSolve(): void {
  if (!active) return;
  active.controller.abort();
  useSolve.setState({ stopping: true });
}

/** Stops at once with the plan on screen, which the user has a hand on. */
export function interruptSolve(): void {
  if (!active) return;
  active.controller.abort();
  end(active, 'stopped');
}

/** Stops at once with the plan that Stop would keep, but for the planner's last word. */
export function cutSolveShort(): void {
  const run = active;
  const kept = run?.best && better(run, run.best);
  if (kept && kept !== run.best) adopt(run, kept, kept.warnings);
  interruptSolve();
}

function restart({ request, best, before, searchSeconds }: Run): void {
  const start = best && request.start !== 'insert' ? 'improve' : request.start;
  const seconds = request.seconds && Math.max(MIN_RESTART_SECONDS, request.seconds - searchSeconds);
  void launch({ ...request, start, seconds, merge: undefined, keepBetter: false }, before, true);
}

// No edit is lost to a solve. After new data it carries on from the plan on screen; a hand on the plan, or undo, ends it.
useScenarioStore.subscribe(({ scenario, cause }, { scenario: earlier }) => {
  if (cause === 'solver' || (cause !== 'open' && plansAlike(scenario, earlier))) return;
  const run = active;
  if (!run) return useSolve.setState(cause === 'open' ? IDLE : { report: null });
  const byHand = scenario.plan !== earlier.plan && scenario.tables === earlier.tables;
  if (cause === 'edit' && !byHand && !run.controller.signal.aborted) return restart(run);
  interruptSolve();
  if (cause === 'open') useSolve.setState(IDLE);
});
