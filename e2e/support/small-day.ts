import AxeBuilder from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { DEMO_REGION_ID, DEMO_SCENARIO_PATH } from '../../core/demo/files.ts';
import { writeScenario } from '../../core/formats/service/write.ts';
import { emptyScenario, newRow } from '../../core/scenario/edit.ts';
import type { Row, Scenario } from '../../core/scenario/types.ts';
import { expect } from './test.ts';

/** The map is drawn in software, so a small and still one keeps these tests quick. */
export const SMALL_DESK = {
  viewport: { width: 1024, height: 860 },
  contextOptions: { reducedMotion: 'reduce' as const },
};

const SHOPS = ['Bakery', 'Café Sol', 'Deli', 'Florist', 'Grocer', 'Kiosk'];

export function shop(index: number, attributes: Row['attributes']): Row {
  return newRow('orders', attributes, { x: -56.18 + (index % 6) * 0.004, y: -34.9 + (index % 2) * 0.004 });
}

/** Six orders in Montevideo, planned three to a van. Bakery takes 1, Café Sol 2, and so on. */
export function smallDay(): Scenario {
  const orders = SHOPS.map((Name, index) =>
    shop(index, { Name, ServiceTime: 6, DeliveryQuantities: String(index + 1), Phone: `099 00${index}` }),
  );
  const routes = ['Van 1', 'Van 2'].map((Name) =>
    newRow('routes', { Name, StartDepotName: 'Yard', EndDepotName: 'Yard', Capacities: '16' }),
  );
  const visitsOf = (van: number) =>
    orders.slice(3 * van, 3 * van + 3).map(({ id }) => ({ kind: 'order' as const, id }));
  const empty = emptyScenario();
  return {
    ...empty,
    name: 'Small day',
    region: DEMO_REGION_ID,
    tables: {
      ...empty.tables,
      orders,
      routes,
      depots: [newRow('depots', { Name: 'Yard' }, { x: -56.185, y: -34.895 })],
    },
    settings: { distance_units: 'Kilometers', ignore_invalid_order_locations: true, traffic: 'none' },
    plan: { routes: routes.map(({ id }, van) => ({ routeId: id, visits: visitsOf(van) })) },
  };
}

/** Opens the app with this scenario in the demo's place, and returns the side panel. */
export async function openDay(page: Page, scenario: Scenario): Promise<Locator> {
  await page.route(`**/${DEMO_SCENARIO_PATH}*`, (route) => route.fulfill({ json: writeScenario(scenario) }));
  await page.goto('./');
  return page.locator('.panel');
}

export async function expectAccessible(page: Page, selector: string): Promise<void> {
  const { violations } = await new AxeBuilder({ page })
    .include(selector)
    .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'])
    .setLegacyMode()
    .analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).toEqual([]);
}

export async function fillIn(form: Locator, label: string, text: string): Promise<void> {
  const field = form.getByLabel(label, { exact: true });
  await field.fill(text);
  await field.press('Enter');
}
