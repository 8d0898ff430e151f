import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { language } from '../../app/i18n/language.ts';
import { appMessages, loadFirstWords, loadLanguage } from '../../app/i18n/messages.ts';
import { FIRST_GROUPS } from './first-words.ts';

it('lists every group that the code before the first map reads', () => {
  const [files, groups] = [new Set(['app/main.ts']), new Set()];
  for (const file of files) {
    const source = readFileSync(file, 'utf8');
    for (const [, path] of source.matchAll(/^(?:import|export) (?!type )[^;']*'(\.[^']+\.ts)';/gm))
      files.add(join(dirname(file), path));
    for (const [, group] of source.matchAll(/appMessages\(\)\.(\w+)/g)) groups.add(group);
    // A group that is read in any other way would go unseen here, and be missing in the page.
    expect(source, file).not.toMatch(/appMessages\(\)(?!\.\w)/);
  }
  expect(groups).toContain('start');
  expect(FIRST_GROUPS).toEqual(expect.arrayContaining([...groups]));
});

it('words start-up in German at once, and the rest when the whole catalogue is here', async () => {
  language.setForVisit('de');
  await loadFirstWords();
  expect([appMessages().start.newDay, appMessages().ui.close]).toEqual(['Neuer Tag', 'Close']);
  await loadLanguage('de');
  expect([appMessages().start.newDay, appMessages().ui.close]).toEqual(['Neuer Tag', 'Schließen']);
});
