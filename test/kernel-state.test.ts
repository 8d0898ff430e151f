// What changes during a search belongs to an object. Only the problem's constants and a kernel's entry may be global.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const FOLDER = new URL('../solver-as/search/', import.meta.url);
const CONSTANTS = /^(constants\/.*|model\/problem\.ts)$/;
/** They hold what the host's calls work on, and keep it to themselves. */
const ENTRIES = ['index.ts', 'debug.ts', 'model/input.ts', 'schedule/host.ts'];

/** Variables of the module, and constants that point to memory. */
function stateIn(source: string): string[] {
  const declarations = source.match(
    /^(export )?(let|var|const(?! enum)) [^;]*;|^ +static (?!readonly)\w+[: ][^;(]*;/gm,
  );
  return (declarations ?? []).filter(
    (text) => !/^(export )?const /.test(text) || /\bnew |changetype|memory\.data|\w\.(of|below|create)\b/.test(text),
  );
}

test('state is told from constants', () => {
  const state = [
    'export let found = false;',
    'var count: i32;',
    'export const totals = changetype<Totals>(memory.data(64));',
    'const spares =\n  Flat.of<i32>(8);',
    'export const random = new Random();',
    '  static count: i32 = 0;',
  ];
  const others = ['export const LANES = 4;', 'export const enum Pin {}', '  let sum = 0;'];
  expect(stateIn([...state, ...others].join('\n'))).toEqual(state);
});

test('no module of the search kernel exports or hides mutable state', () => {
  const files = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => file.endsWith('.ts') && !CONSTANTS.test(file));
  expect(files).toContain('plan/plan.ts');
  const found = files.flatMap((file) =>
    stateIn(readFileSync(new URL(file, FOLDER), 'utf8'))
      .filter((text) => !ENTRIES.includes(file) || text.startsWith('export'))
      .map((text) => `${file}: ${text}`),
  );
  expect(found).toEqual([]);
});
