import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readCatalogue } from './catalogue.ts';
import { unspeltKeys } from './unused.ts';

it('finds no message that the source never names', () => {
  const files = ['app', 'core', 'workers', 'cli', 'lib'].flatMap((folder) =>
    readdirSync(folder, { recursive: true })
      .filter((name) => /(?<!\.test)\.tsx?$/.test(name))
      .map((name) => readFileSync(join(folder, name), 'utf8')),
  );
  expect(unspeltKeys(readCatalogue('en'), files.join('\n'))).toEqual([]);
});

it('tells a forgotten message from one that is named, chosen by a code or spelt by a template', () => {
  const catalogue = { map: { zoom: '', zoomOut: '', 'no-street': '', panHelp: '' }, gone: { zoom: '' } };
  const source = `t.map.zoom; fail('no-street'); t.map[\`\${tool}Help\`];`;
  expect(unspeltKeys(catalogue, source)).toEqual(['map.zoomOut', 'gone.zoom']);
});
