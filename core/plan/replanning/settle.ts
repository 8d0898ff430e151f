// What a vehicle carries after its finished stops.
import type { Stop } from '../../scenario/plan.ts';
import type { RowId } from '../../scenario/types.ts';
import type { Marks } from './standing.ts';

/** Marks the stops as finished, and corrects their loads for the orders of `planned` that failed or were skipped. */
export function settle(planned: Stop[], done: Stop[], marks: Marks): Stop[] {
  const nothing = planned[0].loadAfter.map(() => 0);
  // What is aboard beyond the plan, and the part of that which goes back to a depot.
  let [extra, returning] = [nothing, nothing];
  const settled: Stop[] = [];
  for (const original of planned) {
    if (settled.length === done.length) break;
    const next = done[settled.length];
    const wasVisited = next.kind === original.kind && next.id === original.id;
    const state = marks.get(original.id)?.state;
    const fails = original.kind === 'order' && state === 'failed' && !original.failed;
    const { failed: _, ...served } = next;
    let stop: Stop = { ...(state === 'done' ? served : next), finished: true };
    if (fails || !wasVisited) {
      const { loaded, unloaded } = original;
      extra = extra.map((amount, dimension) => amount + unloaded[dimension] - loaded[dimension]);
      returning = returning.map((amount, dimension) => amount + (fails ? unloaded[dimension] : 0) - loaded[dimension]);
      stop = { ...stop, failed: true, loaded: nothing, unloaded: nothing };
    } else if (stop.kind === 'renewal' || stop.kind === 'end') {
      const unloaded = stop.unloaded.map((amount, dimension) => Math.max(0, amount + returning[dimension]));
      extra = extra.map((amount, dimension) => amount - unloaded[dimension] + original.unloaded[dimension]);
      returning = nothing;
      stop = { ...stop, unloaded };
    }
    const loadAfter = stop.loadAfter.map((amount, dimension) => Math.max(0, amount + extra[dimension]));
    if (wasVisited) settled.push({ ...stop, loadAfter });
  }
  return settled;
}

/**
 * The orders that were loaded at the depot visits that are newly finished. An open start counts as such a visit.
 * An order that was taken for done and is open again has its goods aboard too.
 */
function newlyLoaded(planned: Stop[], done: Stop[]): RowId[] {
  let renewalsLeft = done.filter(({ kind }) => kind === 'renewal').length;
  let isNew = !planned[0].finished;
  const loaded: RowId[] = [];
  for (const { kind, id, finished, unloaded } of planned) {
    if (kind === 'renewal' && renewalsLeft-- === 0) break;
    if (kind === 'renewal') isNew = !finished;
    if (kind === 'order' && (isNew || finished) && unloaded.some((amount) => amount > 0)) loaded.push(id);
  }
  return loaded;
}

/** The orders still to serve whose goods the vehicle carries. `before` are those that it was known to carry. */
export function aboardAfter(planned: Stop[], done: Stop[], before: RowId[]): RowId[] {
  const aboard = new Set([...before, ...newlyLoaded(planned, done)]);
  const nextReload = planned.filter(({ kind }) => kind === 'renewal')[
    done.filter(({ kind }) => kind === 'renewal').length
  ];
  // A reload that was taken for done, and is not, has loaded nothing.
  const unloaded = nextReload?.finished ? planned.slice(planned.indexOf(nextReload)) : [];
  for (const { id } of [...done, ...unloaded]) aboard.delete(id);
  return [...aboard];
}
