// Ties the scenario on screen to its record in the library, and saves each change as it is made.

import type { StoredDay } from '../../core/formats/backup/types.ts';
import type { Scenario } from '../../core/scenario/types.ts';
import { appMessages } from '../i18n/messages.ts';
import { ensureRegion } from '../regions/store.ts';
import {
  edit,
  getScenario,
  openScenario,
  reevaluate,
  useScenarioStore,
  useSolution,
  useSolve,
} from '../store/index.ts';
import { useMarks } from '../store/marks.ts';
import { plansAlike } from '../store/scenario.ts';
import { settledSolutionOf } from '../store/settled-solution.ts';
import { toast } from '../ui/toast.ts';
import { rememberZone } from './calendar.ts';
import {
  type Draft,
  draftOf,
  findDay,
  forkListeners,
  keepSolution,
  listDays,
  newDay,
  otherTabs,
  randomId,
  save,
  useShelf,
} from './shelf.ts';

const LAST_DAY_KEY = 'tournee.last-day';
/** A solution is large, and only speeds up the next start. */
const SOLUTION_DELAY_MS = 600;
/** Writing it blocks the page, the longer the larger it is. */
const SOLUTION_DELAY_MS_PER_ORDER = 1;

/** By the scenario that a day was opened or left with, so that going back to it makes no second record. */
const drafts = new WeakMap<Scenario, Draft>();
/** Days that are not worth a record until they are changed. */
const untouched = new WeakSet<Draft>();
let open: Draft = draftOf(newDay(getScenario()));
let solutionTimer: ReturnType<typeof setTimeout> | undefined;

export const currentDay = (): StoredDay => open.day;
export const isUntouched = (): boolean => untouched.has(open);

/** A reload finds this tab's day, and a new tab the one that was opened last. */
function eachMemory<Result>(use: (storage: Storage) => Result): Result[] {
  return (['sessionStorage', 'localStorage'] as const).flatMap((name) => {
    try {
      return [use(window[name])];
    } catch {
      return [];
    }
  });
}

function remember(): void {
  eachMemory((storage) => storage.setItem(LAST_DAY_KEY, open.day.id));
}

export function saveOpenDay(changes: Partial<StoredDay> = {}): Promise<void> {
  open.day = { ...open.day, ...changes, revision: open.writer + randomId(), savedAt: Date.now() };
  if (untouched.delete(open)) void keepSolution(open.day);
  remember();
  return save(open);
}

function flushSolution(): void {
  if (solutionTimer !== undefined && !isUntouched()) void keepSolution(open.day);
  clearTimeout(solutionTimer);
  solutionTimer = undefined;
}

/** The solution as last shown gives way to a fresh one, if the streets are here. */
async function refreshSolution(): Promise<void> {
  const { region, travelMatrix } = getScenario();
  const { solution } = useSolution.getState();
  if (!solution || !(travelMatrix || (await ensureRegion(region)))) return;
  if (useSolution.getState().solution === solution) reevaluate();
}

export function openDay(day: StoredDay): void {
  const draft = draftOf(day);
  drafts.set(draft.day.scenario, draft);
  openScenario(draft.day.scenario, { solution: draft.day.solution });
  void refreshSolution();
}

export function openUntouched(scenario: Scenario): void {
  const draft = draftOf(newDay(scenario));
  untouched.add(draft);
  drafts.set(scenario, draft);
  openScenario(scenario);
}

export async function openLastDay(): Promise<boolean> {
  let day: StoredDay | null = null;
  for (const id of eachMemory((storage) => storage.getItem(LAST_DAY_KEY))) day ??= id ? await findDay(id) : null;
  // Only now is the list read, which grows with every day.
  const [latest] = day ? [] : await listDays();
  if (latest) day = await findDay(latest.id);
  if (day) openDay(day);
  return day !== null;
}

function saveEdit(scenario: Scenario, before: Scenario): void {
  void saveOpenDay(
    plansAlike(scenario, before) ? { scenario } : { scenario, solution: null, planRevision: randomId() },
  );
}

function showMarks(): void {
  useMarks.setState({ marks: open.day.marks, handedOut: open.day.handedOut });
}

function followScenario(): void {
  useScenarioStore.subscribe(({ scenario, cause }, before) => {
    if (cause !== 'open') return void (scenario !== before.scenario && saveEdit(scenario, before.scenario));
    flushSolution();
    if (before.scenario !== scenario) drafts.set(before.scenario, open);
    const known = drafts.get(scenario);
    open = known ?? draftOf(newDay(scenario));
    showMarks();
    if (!known) void saveOpenDay();
    else if (!isUntouched()) remember();
  });
  showMarks();
  useMarks.subscribe(({ marks, handedOut }) => {
    if (marks !== open.day.marks || handedOut !== open.day.handedOut) void saveOpenDay({ marks, handedOut });
  });
  useSolution.subscribe(() => {
    // While a scenario is being opened, its solution arrives before it does.
    queueMicrotask(() => {
      const solution = settledSolutionOf(useSolution.getState());
      if (!solution || solution === open.day.solution) return;
      open.day = { ...open.day, solution };
      if (!useSolve.getState().running) rememberZone(open.day);
      const delayMs = SOLUTION_DELAY_MS + SOLUTION_DELAY_MS_PER_ORDER * solution.totals.orderCount;
      solutionTimer ??= setTimeout(flushSolution, delayMs * (useSolve.getState().running ? 5 : 1));
    });
  });
}

/** An idle tab follows the other. One with changes of its own keeps them, and its next save makes a second record. */
async function followOtherTab(id: string): Promise<void> {
  const isIdle = (): boolean =>
    id === open.day.id && !useShelf.getState().unsaved.has(id) && !useSolve.getState().running;
  if (!isIdle() || document.hidden) return;
  const { revision } = open.day;
  const day = await findDay(id);
  if (!day || !isIdle() || open.day.revision !== revision || day.revision === revision) return;
  openDay(day);
  toast(appMessages().saving.followed);
}

function tellOfFork(draft: Draft): void {
  const t = appMessages().saving;
  const { name } = draft.day.scenario;
  void keepSolution(draft.day);
  if (draft === open) edit(t.keptApart, (scenario) => void Object.assign(scenario, { name }));
  toast(t.forked({ name }), { tone: 'warning', persistent: true });
}

export function startSaving(): void {
  followScenario();
  forkListeners.add(tellOfFork);
  otherTabs.addEventListener('message', ({ data }) => void followOtherTab(data));
  document.addEventListener('visibilitychange', () => {
    if (document.hidden) flushSolution();
    else void followOtherTab(open.day.id);
  });
}
