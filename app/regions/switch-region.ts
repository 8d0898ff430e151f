import { DEMO_REGION_ID } from '../../core/demo/files.ts';
import { boundsContain, padBounds } from '../../core/geo/bounds.ts';
import type { Bounds } from '../../core/geo/types.ts';
import type { RegionInfo } from '../../core/roads/region/types.ts';
import { claimsSpeeds } from '../../core/scenario/speeds/format.ts';
import type { Scenario } from '../../core/scenario/types.ts';
import { appMessages } from '../i18n/messages.ts';
import { blankScenario } from '../store/blank-scenario.ts';
import { edit, flyTo, getScenario, openScenario, pointOf } from '../store/index.ts';
import { toast } from '../ui/toast.ts';
import { loadRegion, makeCurrent, useRegion } from './store.ts';

/** A stop may stand some way off the outermost street. */
const MARGIN_DEGREES = 0.05;

function stopsWithin({ tables }: Scenario, bounds: Bounds): boolean[] {
  const near = padBounds(bounds, MARGIN_DEGREES);
  return [...tables.orders, ...tables.depots].map(pointOf).map((point) => point !== null && boundsContain(near, point));
}

/** Nobody who turns to their own city wants the demo's shops there. */
function isDemoDay(day: Scenario, map: RegionInfo | undefined): boolean {
  return map?.id === DEMO_REGION_ID && day.tables.orders.length > 0 && stopsWithin(day, map.bounds).every(Boolean);
}

/** One step that can be undone. */
function adopt(id: string, name: string): void {
  const t = appMessages().regions;
  const { region, settings } = getScenario();
  const losesSpeeds = region !== id && claimsSpeeds(settings.traffic);
  edit(t.switchTo({ name }), (draft) => {
    draft.region = id;
    // Learned speeds know streets by their numbers in one file.
    if (losesSpeeds) draft.settings.traffic = blankScenario(id).settings.traffic;
  });
  if (losesSpeeds) toast(t.speedsLeft, { tone: 'warning', persistent: true });
}

/** Puts the day on screen on another region's streets, with its orders and its fleet. */
export async function switchToRegion(id: string, name: string): Promise<void> {
  const opened = await loadRegion(id);
  const t = appMessages().regions;
  const before = getScenario();
  const isElsewhere = !stopsWithin(before, opened.region.info.bounds).includes(true);
  const leavesDemo = isElsewhere && isDemoDay(before, useRegion.getState().current?.region.info);
  makeCurrent(opened);
  if (leavesDemo) {
    openScenario(blankScenario(id));
    toast(t.emptyDay({ name }), { tone: 'success', action: { label: t.goBack, onAction: () => openScenario(before) } });
    return;
  }
  adopt(id, name);
  if (isElsewhere) flyTo(opened.region.info.focus);
  toast(t.nowUsing({ name }), { tone: 'success' });
}
