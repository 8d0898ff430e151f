import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { expect, it, onTestFinished } from 'vitest';
import { packageNotice } from './notices.ts';
import { licences } from './plugins.ts';

async function noticesOfBundle(files) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'tournee-licences-')));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const folder = join(root, 'node_modules/tiny');
  mkdirSync(folder, { recursive: true });
  const all = { 'package.json': '{"name": "tiny", "version": "1.0.0", "license": "MIT"}', 'index.js': 'alert(1);' };
  for (const [name, text] of Object.entries({ ...all, ...files })) writeFileSync(join(folder, name), text);
  writeFileSync(join(root, 'main.js'), 'import "tiny";');
  const lib = { entry: 'main.js', formats: ['es'], fileName: 'main' };
  await build({ root, configFile: false, logLevel: 'silent', plugins: [licences().write], build: { lib } });
  return readFileSync(join(root, 'dist/licenses.md'), 'utf8');
}

it('writes the notice of what is bundled, and the whole ODbL', async () => {
  const notices = await noticesOfBundle({ LICENSE: 'Copyright Tiny' });
  expect(notices).toContain('## tiny 1.0.0 (MIT)\n\nCopyright Tiny');
  expect(notices).toMatch(/© OpenStreetMap contributors.*Open Database License.*Share alike.*10\.0 General/s);
});

it.each([{}, { LICENSE: ' \n' }])('fails the build of a package with the files %j', async (files) => {
  await expect(noticesOfBundle(files)).rejects.toThrow('tiny is bundled but has no licence text');
});

it.each([
  ['saxes', /Isaac Z\. Schlueter and Contributors\n\nPermission to use.*THE AUTHOR DISCLAIMS/s],
  ['terra-draw', /James Milner\n\nPermission is hereby granted/],
  ['terra-draw-maplibre-gl-adapter', /James Milner\n\nPermission is hereby granted/],
])('has a notice for %s, which is published without one', (name, notice) => {
  expect(packageNotice(join('node_modules', name))).toMatch(notice);
});
