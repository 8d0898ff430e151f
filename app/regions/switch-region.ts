import { boundsContain, padBounds } from '../../core/geo/bounds.ts';
import type { Bounds } from '../../core/geo/types.ts';
import type { Scenario } from '../../core/scenario/types.ts';
import { appMessages } from '../i18n/messages.ts';
import { blankScenario } from '../store/blank-scenario.ts';
import { edit, flyTo, getScenario, openScenario, pointOf } from '../store/index.ts';
import { toast } from '../ui/toast.ts';
import { loadRegion, makeCurrent } from './store.ts';

/** A stop may stand some way off the outermost street. */
const MARGIN_DEGREES = 0.05;

function liesElsewhere({ tables }: Scenario, bounds: Bounds): boolean {
  const points = [...tables.orders, ...tables.depots].map(pointOf).filter((point) => point !== null);
  return points.length > 0 && !points.some((point) => boundsContain(padBounds(bounds, MARGIN_DEGREES), point));
}

/** Puts the day on screen on another region's streets. A day that lies wholly elsewhere gives way to an empty one. */
export async function switchToRegion(id: string, name: string): Promise<void> {
  const opened = await loadRegion(id);
  const t = appMessages().regions;
  const before = getScenario();
  makeCurrent(opened);
  if (before.region !== id && liesElsewhere(before, opened.region.info.bounds)) {
    openScenario(blankScenario(id));
    toast(t.emptyDay({ name }), { tone: 'success', action: { label: t.goBack, onAction: () => openScenario(before) } });
    return;
  }
  edit(t.switchTo({ name }), (draft) => {
    draft.region = id;
  });
  if (before.tables.orders.length === 0) flyTo(opened.region.info.focus);
  toast(t.nowUsing({ name }), { tone: 'success' });
}
