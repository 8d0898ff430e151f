// Dragging an order, a depot or a barrier to another place.
import type { MapLibreMap } from 'maplibre-gl';
import { appMessages } from '../../i18n/messages.ts';
import { offerUndo } from '../../store/history.ts';
import { getScenario, nameOf, rowsById, select, setGeometry, useSelection } from '../../store/index.ts';
import { pointFeature } from '../features.ts';
import { tidyPoint } from '../shapes.ts';
import { showFeatures } from '../sources.ts';
import { type Picked, pickPoint, pixelAt } from './pick.ts';

const DRAG_PIXELS = 5;
const CROWDED_ORDERS = 1000;

/** A finger, or any pointer on a crowded map, is more likely panning: it drags only what is already selected. */
function mayDrag({ id }: Picked, { pointerType }: PointerEvent): boolean {
  if (useSelection.getState().ids.has(id)) return true;
  return pointerType === 'mouse' && getScenario().tables.orders.length <= CROWDED_ORDERS;
}

function relocate({ table, id }: Picked, [x, y]: number[]): void {
  setGeometry(table, id, { x, y });
  select(table, [id], 'map');
  const name = nameOf(rowsById(getScenario().tables[table]).get(id));
  offerUndo(appMessages().map.relocated({ name }));
}

export function pressPoint(map: MapLibreMap, down: PointerEvent): void {
  if (down.button !== 0 || !down.isPrimary) return;
  const picked = pickPoint(map, pixelAt(map, down.clientX, down.clientY));
  if (!picked || !mayDrag(picked, down)) return;
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  let point: ReturnType<typeof tidyPoint> | null = null;
  map.dragPan.disable();

  const follow = ({ clientX, clientY, pointerId }: PointerEvent): void => {
    if (pointerId !== down.pointerId) return;
    if (!point && Math.hypot(clientX - down.clientX, clientY - down.clientY) < DRAG_PIXELS) return;
    const { x, y } = pixelAt(map, clientX, clientY);
    point = tidyPoint(map.unproject([x, y]).toArray());
    showFeatures(map, 'sketch', [pointFeature('dragged', point, { icon: 'pin' })]);
  };
  const end = (): void => {
    listening.abort();
    map.dragPan.enable();
    showFeatures(map, 'sketch', []);
  };
  const release = ({ target }: PointerEvent): void => {
    end();
    if (point && target === map.getCanvas()) relocate(picked, point);
  };
  addEventListener('pointermove', follow, options);
  addEventListener('pointerup', release, options);
  addEventListener('pointercancel', end, options);
  // A second finger means a pinch.
  addEventListener('pointerdown', (event) => event !== down && end(), options);
  addEventListener('keydown', ({ key }) => key === 'Escape' && end(), options);
}
