import { SaxesParser } from 'saxes';
import type { Source } from '../../learning/types.ts';
import { refusal } from '../import/refusals.ts';
import type { InputText } from '../import/types.ts';
import type { Collector } from './collector.ts';

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/**
 * Each segment of a track is a trace. Routes and waypoints are plans, and not what was driven. A time without a zone is
 * in UTC, as the format says, unless `hasOwnZone`.
 */
export function readGpx({ name, text }: InputText, collector: Collector, hasOwnZone: boolean): Pick<Source, 'traces'> {
  const parser = new SaxesParser();
  const open: string[] = [];
  let [segments, points, line, time] = [0, 0, 0, ''];
  const onText = (content: string): void => {
    if (open.at(-1) === 'time' && open.at(-2) === 'trkpt') time += content;
  };
  parser.on('text', onText);
  parser.on('cdata', onText);
  parser.on('opentag', (tag) => {
    open.push(localName(tag.name));
    if (open.at(-1) === 'trkseg') segments++;
    if (open.at(-1) === 'trkpt') [line, time] = [parser.line, ''];
  });
  parser.on('closetag', ({ attributes }) => {
    if (open.pop() !== 'trkpt') return;
    points++;
    const point = collector.point(line, String(attributes.lon ?? ''), String(attributes.lat ?? ''));
    const ms = point && collector.time(line, time, hasOwnZone ? undefined : 0);
    if (point && ms !== undefined) collector.addFix(String(segments), point, ms);
  });
  parser.on('error', () => {
    throw refusal(name, 'learn-broken-gpx', { line: parser.line });
  });
  parser.write(text.trimStart()).close();
  if (points === 0) throw refusal(name, 'learn-no-track');
  return { traces: [...collector.traces.values()] };
}
