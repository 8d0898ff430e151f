import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readProgressLink } from '../link/progress-link.ts';
import { readProofsFile } from './read.ts';
import { looksLikeProofs } from './recognise.ts';
import { proofsForFile, writeProofsFile } from './write.ts';

const sample = (name) => readFileSync(new URL(`../../../test/samples/${name}`, import.meta.url), 'utf8');
const text = sample('proofs-v1.txt');
const whole = readProofsFile(Buffer.from(text));
const problem = (content) => {
  try {
    return readProofsFile(Buffer.from(content)) && 'none';
  } catch (error) {
    return error.problem;
  }
};

it('opens the sample, which has the marks of the second progress link', () => {
  expect(whole.progress).toEqual(readProgressLink(sample('progress-link-v2.txt')));
  expect(whole.progress).toMatchObject({
    date: '2026-06-01',
    marks: [{ receiver: 'Ana', atMs: Date.UTC(2026, 5, 1, 11, 38) }, { reason: 'closed' }, { state: 'open' }],
  });
  expect(whole.proofs).toMatchObject([{ orderId: whole.progress.marks[0].orderId, route: 'Van 1', kind: 'signature' }]);
});

it('opens a file that was saved again', () => {
  const wide = Buffer.from(`\ufeff${text}`, 'utf16le');
  for (const bytes of [Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`), wide, Buffer.from(wide).swap16()])
    expect([looksLikeProofs(bytes), readProofsFile(bytes)]).toEqual([true, whole]);
});

it('names what is wrong with a file', () => {
  const script = { ...whole.proofs[0], bytes: Buffer.from('<svg onload="1"/>') };
  const files = [
    ['Name,Phone', 'foreign'],
    ['', 'cut'],
    [text.slice(0, -40), 'cut'],
    [text + text, 'damaged'],
    [text.replace('"signature"', '"photo"'), 'damaged'],
    [text.replace('AAAA', 'AAAB'), 'damaged'],
    [writeProofsFile({ ...whole, proofs: [script] }), 'damaged'],
    [text.replace('"version": 1', '"version": 2'), 'newer'],
    [Buffer.concat([Buffer.from(text)], 50e6 + 1), 'too-large'],
  ];
  expect(files.map(([content]) => problem(content))).toEqual(files.map(([, expected]) => expected));
});

it('sends what one file cannot hold in the next, and can then begin again', () => {
  const all = [1, 2, 3].map((atMs) => ({ atMs, bytes: { length: 6e6 } }));
  let sentMs = 0;
  const send = () => {
    const file = proofsForFile(all, sentMs);
    sentMs = file.sentMs;
    return [file.proofs.map(({ atMs }) => atMs), file.leftCount];
  };
  expect([send(), send(), send()]).toEqual([
    [[1, 2], 1],
    [[3, 1], 0],
    [[1, 2], 1],
  ]);
});
