import { beforeEach, describe, expect, test } from 'vitest';
import { emptyScenario } from '../../core/scenario/edit.ts';
import { useDialog } from './dialog.ts';
import {
  addRows,
  deleteRows,
  edit,
  getScenario,
  moveOrders,
  moveOrderTo,
  openScenario,
  redo,
  select,
  setLocked,
  setPlannerSource,
  unassignOrders,
  undo,
  updateRows,
  useScenarioStore,
  useSelection,
} from './index.ts';
import { useMarks } from './marks.ts';
import { asksBeforeDeleting } from './served.ts';

const row = (id, attributes = {}, geometry = null) => ({ id, geometry, attributes: { Name: id, ...attributes } });
const visits = (...ids) => ids.map((id) => ({ kind: id === 'Yard' ? 'renewal' : 'order', id }));
const planned = () => Object.fromEntries(getScenario().plan.routes.map((r) => [r.routeId, r.visits.map((v) => v.id)]));
const labels = () => useScenarioStore.getState().past.map((step) => step.label);

beforeEach(() => {
  setPlannerSource(async () => ({ evaluate: async () => ({ solution: null, faults: [] }), positions: async () => [] }));
  const scenario = emptyScenario();
  Object.assign(scenario.tables, {
    depots: [row('Yard')],
    routes: [row('Van', { StartDepotName: 'yard' }), row('Bike', { StartDepotName: 'Yard' })],
    orders: ['a', 'b', 'c', 'p', 'q'].map((id, x) => row(id, {}, { x, y: 0 })),
    order_pairs: [{ id: 'pair', geometry: null, attributes: { FirstOrderName: 'p', SecondOrderName: 'Q' } }],
    route_renewals: [{ id: 'reload', geometry: null, attributes: { RouteName: 'Van', DepotName: 'Yard' } }],
  });
  scenario.plan = {
    routes: [
      { routeId: 'Van', visits: visits('a', 'Yard', 'c') },
      { routeId: 'Bike', visits: visits('p', 'b', 'q') },
    ],
  };
  openScenario(scenario);
});

describe('history', () => {
  test('undoes and redoes labelled steps', () => {
    const first = getScenario();
    addRows('orders', [row('d')]);
    deleteRows('orders', ['a', 'b']);
    const last = getScenario();
    expect([undo(), undo(), undo()]).toEqual(['Delete 2 orders', 'Add “d”', null]);
    expect(getScenario()).toBe(first);
    expect([redo(), redo()]).toEqual(['Add “d”', 'Delete 2 orders']);
    expect(getScenario()).toBe(last);
  });

  test('joins edits that share a key, and keeps no step for an edit that changes nothing', () => {
    const rename = (name) => edit('Type', (draft) => void Object.assign(draft, { name }), { merge: 'name' });
    rename('M');
    rename('Monday');
    updateRows('orders', ['a'], { Name: 'a' });
    setLocked('orders', ['a'], false);
    expect(labels()).toEqual(['Type']);
    undo();
    expect(getScenario().name).toBe('');
  });
});

describe('rows', () => {
  test('a new name reaches the rows that refer to it', () => {
    updateRows('depots', ['Yard'], { Name: 'Port' });
    const { routes, route_renewals } = getScenario().tables;
    expect(routes.map(({ attributes }) => attributes.StartDepotName)).toEqual(['Port', 'Port']);
    expect(route_renewals[0].attributes.DepotName).toBe('Port');
  });

  test('a deleted route frees its orders from their locks', () => {
    setLocked('orders', ['a', 'b'], true);
    deleteRows('routes', ['Van']);
    expect(planned()).toEqual({ Bike: ['p', 'b', 'q'] });
    expect(getScenario().locks.orders).toEqual(['b']);
  });

  test('a deleted reload leaves the plan', () => {
    deleteRows('route_renewals', ['reload']);
    expect(planned().Van).toEqual(['a', 'c']);
  });

  test('a deleted order leaves the selection, and a given matrix loses its row and column', () => {
    const square = Array.from({ length: 6 }, (_, from) => Array.from({ length: 6 }, (_, to) => 10 * from + to));
    edit('Matrix', (draft) => void Object.assign(draft, { travelMatrix: { times: square, distances: square } }));
    select('orders', ['a', 'b']);
    deleteRows('orders', ['a', 'c', 'p', 'q']);
    expect(getScenario().travelMatrix.times).toEqual([
      [0, 2],
      [20, 22],
    ]);
    expect([...useSelection.getState().ids]).toEqual(['b']);
  });
});

describe('the plan', () => {
  test('an index counts the visits without the order', () => {
    moveOrderTo('a', { routeId: 'Van', index: 2, partnerIndex: null });
    expect(planned().Van).toEqual(['Yard', 'c', 'a']);
    expect(labels()).toEqual(['Move “a” to Van']);
  });

  test.each([
    ['p', 0, 3, ['p', 'a', 'Yard', 'c', 'q']],
    ['q', 3, 1, ['a', 'p', 'Yard', 'c', 'q']],
    ['q', 1, 1, ['a', 'p', 'q', 'Yard', 'c']],
  ])('moving %s of a pair to %i takes the other half to %i', (id, index, partnerIndex, expected) => {
    moveOrderTo(id, { routeId: 'Van', index, partnerIndex });
    expect(planned()).toEqual({ Van: expected, Bike: ['b'] });
  });

  test('a position that needs a reload brings it along', () => {
    moveOrderTo('b', { routeId: 'Van', index: 3, partnerIndex: null, renewal: { depotId: 'Yard', index: 3 } });
    expect(planned().Van).toEqual(['a', 'Yard', 'c', 'Yard', 'b']);
  });

  test('unassigning takes the whole pair, its locks, and the reloads of an emptied route', () => {
    setLocked('orders', ['p'], true);
    unassignOrders(['q', 'a', 'c']);
    expect(planned()).toEqual({ Van: [], Bike: ['b'] });
    expect(getScenario().locks.orders).toEqual([]);
  });

  test('without positions from the planner, orders go where the detour is least, in one step', async () => {
    deleteRows('route_renewals', ['reload']);
    await moveOrders(['b'], 'Van');
    expect(planned().Van).toEqual(['a', 'b', 'c']);
    expect(labels()).toHaveLength(2);
  });

  test('a served order stays where it is', () => {
    const progress = { nowMs: 0, routes: [{ routeId: 'Van', stops: [{ kind: 'order', id: 'a' }] }], failed: [] };
    edit('Noon', (draft) => void Object.assign(draft, { progress }));
    unassignOrders(['a', 'b']);
    expect(planned()).toEqual({ Van: ['a', 'Yard', 'c'], Bike: ['p', 'q'] });
  });
});

test('a vehicle that has served a stop is not deleted unasked', () => {
  useMarks.setState({ marks: [{ orderId: 'a', state: 'done' }] });
  expect(['Bike', 'Van'].map((id) => asksBeforeDeleting('routes', [id]))).toEqual([false, true]);
  expect(useDialog.getState().open).toEqual({ name: 'deleteDriven', props: { ids: ['Van'], routeIds: ['Van'] } });
  useMarks.setState({ marks: [] });
});
