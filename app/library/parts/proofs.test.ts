import { readFileSync } from 'node:fs';
import { expect, it, vi } from 'vitest';
import { proofsPart } from './proofs.ts';

const held = vi.hoisted(() => []);
vi.mock('../../proofs/store.ts', () => ({
  addProofs: async (proofs) => held.push(...proofs),
  readProofs: async () => held,
}));

const data = JSON.parse(readFileSync(new URL('../../../test/samples/backup-proofs-v1.json', import.meta.url), 'utf8'));
const files = [new Uint8Array([137, 80, 78, 71])];

it('restores proofs to the id that their day gets, and backs them up again', async () => {
  await proofsPart.read({ data, files })(new Map([['sample', 'copy']]));
  expect(await proofsPart.collect()).toEqual({
    data: { version: 1, proofs: [{ ...data.proofs[0], day: 'copy' }] },
    files,
  });
});

it('refuses a newer part, and one that lacks a picture', () => {
  expect(() => proofsPart.read({ data: { version: 2 }, files })).toThrow('newer version');
  expect(() => proofsPart.read({ data, files: [] })).toThrow('damaged');
});
