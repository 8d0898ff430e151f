import { describe, expect, it } from 'vitest';
import { emptyScenario } from '../../../scenario/edit.ts';
import { dimensionsOf } from '../../../scenario/loads/dimensions.ts';
import { namedAmounts } from '../../../scenario/loads/text.ts';
import { assemble, convertSheets } from '../assemble.ts';
import { sheetOfGrid } from '../grid.ts';
import { matchColumns, withTarget } from '../match.ts';

/** "Weight=35|Pallets=3" is a sheet of one row. */
function choiceOf(role, text) {
  const columns = [['Name', 'A'], ...text.split('|').map((column) => column.split('='))];
  const sheet = sheetOfGrid(
    role,
    role,
    [0, 1].map((row) => columns.map((column) => column[row])),
  );
  return { sheet, targets: matchColumns(role, sheet), answers: {}, mode: 'add' };
}

/** As a user who takes the first answer to each question. */
function importInto(base, given, told) {
  let choices = given;
  for (;;) {
    const converted = convertSheets(base, choices);
    const [doubt] = converted.doubts;
    told.push(...(doubt ? [`${doubt.kind}?`] : converted.faults.map(({ code }) => code)));
    if (!doubt) return assemble(base, converted).scenario;
    choices = choices.with(doubt.sheet, withTarget(choices[doubt.sheet], doubt.column, doubt.options[0]));
  }
}

function loadsOf(scenario) {
  const wording = { dimensions: dimensionsOf(scenario), language: 'en', number: String };
  const cells = [
    scenario.tables.orders[0].attributes.DeliveryQuantities,
    scenario.tables.routes[0].attributes.Capacities,
  ];
  return cells
    .map((cell) => (namedAmounts({ type: 'amounts' }, cell, wording) ?? cell).split(', ').sort().join(', '))
    .join(' on ');
}

function meet(orders, routes, goes = [[0, 1]]) {
  const [choices, told] = [[choiceOf('orders', orders), choiceOf('routes', routes)], []];
  const scenario = goes.reduce(
    (base, go) =>
      importInto(
        base,
        go.map((at) => choices[at]),
        told,
      ),
    emptyScenario(),
  );
  return { scenario, loads: loadsOf(scenario), told };
}

describe('orders and vehicles meet by name', () => {
  it.each([
    ['Pallets=3|Weight (kg)=35', 'Payload (kg)=1200|Max pallets=4', '3 pallets, 35 kg on 1200 kg, 4 pallets'],
    ['Pallets=10', 'Max weight kg=1200', '10 pallets on 1200 kg'],
    ['Bultos=3', 'Colli max=40', '3 parcels on 40 parcels'],
    [
      'Passengers=2|Wheelchairs=1',
      'Wheelchair capacity=1|Seats=8',
      /^1 wheelchairs?, 2 seats on 1 wheelchairs?, 8 seats$/,
    ],
    ['Kegs=6', 'Max kegs=8', '6 kegs on 8 kegs'],
    [
      'Frozen kg=6|Chilled kg=7',
      'Chilled capacity kg=90|Frozen capacity kg=80',
      '6 kg frozen, 7 kg chilled on 80 kg frozen, 90 kg chilled',
    ],
    ['SO weight (kg)=6', 'Capacity=1200 kg', '6 kg on 1200 kg'],
    ['Load=35 kg, 3 pallets', 'Capacity=4 pallets + 1200 kg', '3 pallets, 35 kg on 1200 kg, 4 pallets'],
    ['Quantity=3 pallets', 'Pallets=4', '3 pallets on 4 pallets'],
    ['Demand=3', 'Capacity=40', '3 on 40'],
    ['DeliveryQuantities=3 1.5', 'Capacity_1=40|Capacity_2=9', '3 1.5 on 40 9'],
    ['Weight (kg)=35', 'Capacity=1200', '35 kg on 1200 kg'],
    ['Weight (kg)=35|Pallets=3', 'Capacity=1200', '3 pallets, 35 kg on 1200 kg'],
    ['Volume (m3)=1|Weight (kg)=35', 'Capacities=1200 9', '1 m³, 35 kg on 1200 kg, 9 m³'],
  ])('%s and %s, in one go or two', (orders, routes, wanted) => {
    for (const goes of [[[0, 1]], [[1, 0]], [[0], [1]], [[1], [0]]]) {
      const { loads } = meet(orders, routes, goes);
      if (typeof wanted === 'string') expect(loads, JSON.stringify(goes)).toBe(wanted);
      else expect(loads).toMatch(wanted);
    }
  });

  it('rounds pounds against tonnes to four digits, on the safe side', () => {
    const shares = [[[0, 1]], [[0], [1]], [[1], [0]]].map((goes) => {
      const { tables } = meet('Weight (lbs)=1000', 'Payload (t)=1', goes).scenario;
      return [tables.orders[0].attributes.DeliveryQuantities, tables.routes[0].attributes.Capacities].join('/');
    });
    expect(shares).toEqual(['453.6/1000', '1000/2204', '0.4536/1']);
  });

  it.each([
    ['Weight (t)=2', 'Payload (kg)=1200', 2000 / 1200],
    ['Litres=500', 'Volume (m³)=10', 0.05],
    ['Weight (kg)=1,5 t', 'Capacity (kg)=800', 1500 / 800],
    ['Weight (t)=2', 'Payload=1200', 2000 / 1200],
    ['Weight=800', 'Payload (t)=3.5', 800 / 3500],
    ['Grams=600000', 'Max weight=1200', 0.5],
  ])('%s and %s are in one unit', (orders, routes, share) => {
    for (const goes of [[[0, 1]], [[0], [1]], [[1], [0]]]) {
      const { tables } = meet(orders, routes, goes).scenario;
      expect(tables.orders[0].attributes.DeliveryQuantities / tables.routes[0].attributes.Capacities).toBeCloseTo(
        share,
        6,
      );
    }
  });

  it.each([
    ['Weight (kg)=35', 'Payload (t)=1', []],
    ['Kegs=6', 'CapKegs=8', []],
    ['Demand=3', 'Capacity=40', []],
    ['Weight=35', 'Payload (kg)=1200', ['load-unit-guessed']],
    ['Pallets=3', 'Capacity=4', ['load-guessed']],
    ['Weight=800', 'Payload (t)=3.5', ['unit?']],
    ['Weight=35|Pallets=3', 'Capacity=4', ['load?']],
    ['Quantity=3|Weight=35', 'Capacity=4', ['load?']],
  ])('%s and %s: what is guessed is said or asked', (orders, routes, told) => {
    expect(meet(orders, routes).told).toEqual(told);
  });

  it('keeps an amount of something else as a fault', () => {
    const { tables } = meet('Weight (kg)=3 pallets', 'Payload (kg)=1200').scenario;
    expect(tables.orders[0].attributes.DeliveryQuantities).toBe('3_pallets');
  });

  it('says so when the other half came earlier and was kept out of the plan', () => {
    const told = [];
    const base = importInto(emptyScenario(), [withTarget(choiceOf('orders', 'Kegs=6'), 1, 'own')], told);
    importInto(base, [choiceOf('routes', 'CapKegs=8')], told);
    expect(told).toEqual(['load-kept-as-own']);
  });
});
