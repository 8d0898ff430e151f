// Which code page a text is in. A detector ranks them; spelling rules out what it cannot on a few short names.
import { strFromU8, strToU8 } from 'fflate';
import { decodeAs } from '../decode.ts';
import { CODE_PAGES, isOneLanguage, oddShare, WESTERN } from './code-pages.ts';
import type { Reading } from './question.ts';

interface Candidate extends Reading {
  text: string;
  words: string[];
  oddShare: number;
}

const MOST_CELLS = 2000;
const LONGEST_CELL = 300;
const PREVIEW_LENGTH = 60;
/** A long list has its foreign names and typing slips. */
const TOLERATED_ODD_SHARE = 0.05;
/** How many times the score of the next reading the best one needs, to be taken unasked. */
const CLEAR_LEAD = 2;
/** Fewer bytes beyond ASCII than this can look like anything. */
const LEAST_EVIDENCE = 6;

/** The distinct cells with bytes beyond ASCII, one a line. No code page uses these separators within a character. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const cells = new Set<string>();
  for (const [cell] of strFromU8(bytes, true).matchAll(/[^\t\r\n,;"]+/g)) {
    if (/[\x80-\xff]/.test(cell)) cells.add(cell.length > LONGEST_CELL ? cell.replace(/(?<= )[ -~]{30,}/g, '') : cell);
    if (cells.size === MOST_CELLS) break;
  }
  return strToU8([...cells].join('\n'), true);
}

function candidate(encoding: string, sample: Uint8Array): Candidate {
  const text = decodeAs(encoding, sample);
  const words = text.split(/\s+/).filter((word) => /\P{ASCII}/u.test(word));
  return { encoding, text, words, oddShare: oddShare(encoding, words), preview: '' };
}

/** Shows the cells that the likeliest two read differently first. */
function withPreviews(candidates: Candidate[]): Reading[] {
  const lines = candidates.map(({ text }) => text.split('\n'));
  const isAlike = (at: number): number => Number(lines[0][at] === lines[1]?.[at]);
  const shown = [...lines[0].keys()].sort((a, b) => isAlike(a) - isAlike(b)).slice(0, 3);
  return candidates.map(({ encoding }, index) => {
    const cells = shown.map((at) => lines[index][at]?.replace(/^[ -~]{20,}(?=[ -~]{15})/, '…').trim());
    return {
      encoding,
      preview: cells
        .join(', ')
        .replace(/\p{Cc}/gu, '\ufffd')
        .slice(0, PREVIEW_LENGTH),
    };
  });
}

async function scoresOf(sample: Uint8Array): Promise<Map<string | null, number>> {
  const { chardet } = await import('jschardet');
  const options = { includeEncodings: Object.values(CODE_PAGES), ignoreThreshold: true, compatNames: false };
  return new Map(chardet.detectAll(sample, options).map(({ encoding, confidence }) => [encoding, confidence]));
}

/** The readings that differ, the likeliest first, and whether that one can be taken without asking. */
export async function detectCodePage(bytes: Uint8Array): Promise<{ readings: Reading[]; isSure: boolean }> {
  const sample = sampleOf(bytes);
  const all = Object.keys(CODE_PAGES).map((encoding) => candidate(encoding, sample));
  const western = all[0];
  const isSpeltWell = (each: Candidate): boolean => each.oddShare <= TOLERATED_ODD_SHARE;
  const alike = (each: Candidate): Candidate[] => all.filter(({ text }) => text === each.text);
  const distinct = all.filter((each) => each === alike(each).sort((a, b) => a.oddShare - b.oddShare)[0]);
  const plausible = distinct.filter(isSpeltWell);
  const verdict = (ranked: Candidate[], isSure: boolean): { readings: Reading[]; isSure: boolean } => ({
    readings: withPreviews([...new Set(ranked)]),
    isSure,
  });
  // Most Western files are settled here, and never load the detector.
  if (plausible.length === 1 && plausible[0].encoding === WESTERN) return verdict(plausible, true);

  const scores = await scoresOf(sample);
  const score = (each?: Candidate): number =>
    Math.max(0, ...(each ? alike(each) : []).map(({ encoding }) => scores.get(CODE_PAGES[encoding]) ?? 0));
  const byScore = (a: Candidate, b: Candidate): number => score(b) - score(a);
  const ranked = [...plausible.sort(byScore), ...distinct.sort(byScore)];
  if (isSpeltWell(western)) {
    const beats = (rival: Candidate): boolean =>
      score(rival) > score(western) * (isOneLanguage(rival.encoding, rival.words) ? 1 : CLEAR_LEAD);
    if (!plausible.some(beats)) return verdict([western, ...ranked], true);
  }
  const [best, ...others] = plausible;
  const isUniform = ({ encoding, words }: Candidate): boolean => encoding === WESTERN || isOneLanguage(encoding, words);
  const next = others.find((other) => isUniform(other) || !isUniform(best));
  const isClear = score(best) > CLEAR_LEAD * score(next) && score(best) * CLEAR_LEAD > score(distinct[0]);
  const hasEvidence = sample.filter((byte) => byte >= 0x80).length >= LEAST_EVIDENCE;
  return verdict(ranked, isClear && hasEvidence);
}
