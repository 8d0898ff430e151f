// How soon the desk answers a selection, a drag and an edit.
import type { Page } from '@playwright/test';
import { report, type Sign, timeSigns } from './probe.ts';

const SAMPLES = 5;
/** About as long as a hand takes between pressing the button and moving. */
const PRESS_MS = 80;
const PENDING: Sign = { selector: '.desk-totals[aria-busy="true"]' };
const RETIMED: Sign = { selector: '.desk-totals[aria-busy="false"]' };

interface Target {
  id: string;
  route: string;
  x: number;
  y: number;
}

export async function settle(page: Page): Promise<void> {
  await page.locator(RETIMED.selector).waitFor();
  await page.locator('.map-canvas[aria-busy="false"]').waitFor();
}

function stopOn(page: Page, row: number, at: number): Promise<Target> {
  const options = page.locator('.timeline-track').nth(row).getByRole('option');
  return options.evaluateAll((all, index) => {
    const option = all[index % all.length];
    option.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    const { x, y, width, height } = option.getBoundingClientRect();
    return { id: option.id, route: option.parentElement?.ariaLabel ?? '', x: x + width / 2, y: y + height / 2 };
  }, at);
}

async function sample(page: Page, number: number): Promise<Record<string, number>> {
  const { mouse, keyboard } = page;
  const [from, over, to] = await Promise.all([0, 1, 2].map((row) => stopOn(page, (row + number) % 3, number + 1)));
  const aimedAt = ({ route }: Target): Sign[] => [{ selector: '.move-card:has(.move-verdict)', text: `${route},` }];
  await mouse.move(from.x, from.y);
  await mouse.down();
  await page.waitForTimeout(PRESS_MS);
  const [selection] = await timeSigns(
    page,
    'pointerup',
    [{ selector: `[id="${from.id}"][aria-selected="true"]` }],
    () => mouse.up(),
  );
  await settle(page);

  const field = page.locator('.panel').getByRole('textbox', { name: 'Time at stop' });
  await field.fill(String(9 + number));
  const [edit, editRetimed] = await timeSigns(page, 'keydown', [PENDING, RETIMED], () => keyboard.press('Enter'));
  await settle(page);

  await mouse.down();
  await page.waitForTimeout(PRESS_MS);
  const [firstCost] = await timeSigns(page, 'pointermove', aimedAt(over), () => mouse.move(over.x, over.y));
  await settle(page);
  const [nextCost] = await timeSigns(page, 'pointermove', aimedAt(to), () => mouse.move(to.x, to.y));
  await settle(page);
  const [, dropRetimed] = await timeSigns(page, 'pointerup', [PENDING, RETIMED], () => mouse.up());
  await settle(page);
  return {
    'A selection, shown in all views': selection,
    'An edit, shown': edit,
    'An edit, with the plan retimed': editRetimed,
    'A drag, its first cost': firstCost,
    'A drag, the cost on the next route': nextCost,
    'A drop, with the plan retimed': dropRetimed,
  };
}

export async function measureFeedback(page: Page, target?: number): Promise<void> {
  const samples: Record<string, number>[] = [];
  for (let number = 0; number < SAMPLES; number++) samples.push(await sample(page, number));
  for (const label of Object.keys(samples[0]))
    report(
      label,
      samples.map((times) => times[label]),
      'ms',
      target,
    );
}
