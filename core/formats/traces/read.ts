// A file that is given to the learning: GPX, CSV of traces or trips, or speeds that were learned before.
import type { Source } from '../../learning/types.ts';
import { fingerprintOf, SPEEDS_FORMAT } from '../../scenario/speeds/format.ts';
import type { Fault } from '../../scenario/types.ts';
import { decodeText } from '../import/decode.ts';
import { checkSignature, MEGABYTE, refusal } from '../import/refusals.ts';
import type { InputFile } from '../import/types.ts';
import { Clock, type ClockOptions } from './clock.ts';
import { Collector } from './collector.ts';
import { dateOrderOf, readTable } from './csv.ts';
import { readGpx } from './gpx.ts';
import { findTable } from './table.ts';

const MOST_MEGABYTES = 100;
const HEAD_LENGTH = 4000;

/** `speeds` is as it stands in the file, unchecked. */
export type Contents = { speeds: unknown } | { source: Source };

export const isGpx = (head: string): boolean => /^\s*</.test(head) && /<(\w+:)?gpx[\s>]/.test(head);
export const isSpeeds = (head: string): boolean => /^\s*\{/.test(head) && head.includes(`"${SPEEDS_FORMAT}"`);

/** Needs no more than the file's name and size, so that a caller can ask before it reads the file. */
export function checkSize(name: string, size: number): void {
  if (size > MOST_MEGABYTES * MEGABYTE)
    throw refusal(name, 'file-too-large', { megabytes: Math.ceil(size / MEGABYTE), limit: MOST_MEGABYTES });
}

function parseSpeeds(name: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw refusal(name, 'speeds-damaged');
  }
}

export function textOf({ name, bytes }: InputFile): string {
  try {
    checkSignature(name, String.fromCharCode(...bytes.subarray(0, 64)));
    return decodeText(name, bytes);
  } catch (error) {
    // Only figures are read, so names in a code page that is not known do no harm.
    if ((error as { faults?: Fault[] }).faults?.[0].code === 'unknown-encoding')
      return new TextDecoder('latin1').decode(bytes);
    throw refusal(name, 'learn-wrong-kind');
  }
}

/** Throws an `ImportError`. */
export function readDriven({ name, bytes }: InputFile, options: ClockOptions): Contents {
  checkSize(name, bytes.length);
  const file = { name, text: textOf({ name, bytes }) };
  const head = file.text.slice(0, HEAD_LENGTH);
  if (isSpeeds(head)) return { speeds: parseSpeeds(name, file.text) };
  const table = isGpx(head) ? null : findTable(file);
  if (!table && !isGpx(head)) throw refusal(name, 'learn-wrong-kind');
  const clock = new Clock({ ...options, dateOrder: options.dateOrder ?? (table ? dateOrderOf(table) : undefined) });
  const collector = new Collector(clock);
  const driven = table ? readTable(table, collector) : readGpx(file, collector, options.timeZone !== undefined);
  const zone = { name: options.regionZone, converted: clock.converted, isAssumed: clock.assumed > 0 };
  return { source: { name, ...driven, fingerprint: fingerprintOf(file.text), unread: collector.unread, zone } };
}
