import { withStandingKept } from '../../core/customers/standing/doubles.ts';
import { assemble, type Converted } from '../../core/formats/import/assemble.ts';
import { firstPoint } from '../../core/formats/import/positions.ts';
import { boundsContain } from '../../core/geo/bounds.ts';
import type { LonLat } from '../../core/geo/types.ts';
import { withWayMade } from '../customers/use-recognition.ts';
import { appMessages } from '../i18n/messages.ts';
import { useRegion } from '../regions/store.ts';
import { offerUndo } from '../store/history.ts';
import { cutSolveShort, edit, flyTo, getScenario } from '../store/index.ts';
import { remember } from './choices.ts';
import type { Draft } from './draft.ts';

export function rowCount({ sheets }: Converted): number {
  return sheets.reduce(
    (count, { sheet, source }) => count + (sheet.role && source === undefined ? sheet.rows.length : 0),
    0,
  );
}

export function pointsOf(sheets: Converted['sheets']): LonLat[] {
  return sheets
    .flatMap(({ rows }) => rows.flatMap(({ geometry }) => (geometry ? [firstPoint(geometry) ?? []] : [])))
    .filter((point): point is LonLat => point.length === 2);
}

function showOnMap(points: LonLat[]): void {
  const bounds = useRegion.getState().current?.region.info.bounds;
  const shown = points.filter((point) => bounds && boundsContain(bounds, point));
  const [lons, lats] = [shown.map(([lon]) => lon), shown.map(([, lat]) => lat)];
  if (shown.length > 0)
    flyTo(shown.length === 1 ? shown[0] : [Math.min(...lons), Math.min(...lats), Math.max(...lons), Math.max(...lats)]);
}

/** One step that can be undone. */
export function commitImport({ converted, recognised }: Draft, leftOpen: number): void {
  const t = appMessages().import;
  const count = rowCount(converted);
  cutSolveShort();
  const day = withWayMade(getScenario(), recognised);
  const scenario = withStandingKept(day, assemble(day, converted).scenario);
  edit(t.importRows({ count }), () => scenario);
  converted.sheets.filter(({ source }) => source === undefined).forEach(remember);
  showOnMap(pointsOf(converted.sheets));
  const text = leftOpen > 0 ? `${t.imported({ count })} ${t.leftOpen({ count: leftOpen })}` : t.imported({ count });
  offerUndo(text, leftOpen > 0 ? 'warning' : 'success');
}
