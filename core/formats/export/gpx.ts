import type { LonLat } from '../../geo/types.ts';
import { beginMs } from '../../plan/solution/stop-times.ts';
import type { Call } from '../../report/calls.ts';
import { stopName, windowsCell } from '../../report/wording.ts';
import { PLAN_SHEETS } from '../plan-headers.ts';
import { joinLegs } from '../result/route-lines.ts';
import { orderDetails } from './order-details.ts';
import { outcomesOf } from './outcome.ts';
import { asText, type Handout, reading, usedRoutes } from './tables.ts';

/** XML has no way to write most control characters. */
function element(name: string, text: string): string {
  const escaped = text
    .replace(/[^\P{Cc}\t\n]/gu, ' ')
    .replace(/[<>&]/g, (character) => `&#${character.charCodeAt(0)};`);
  return text === '' ? '' : `<${name}>${escaped}</${name}>`;
}

function point(name: string, [lon, lat]: LonLat, content = ''): string {
  return `<${name} lat="${lat.toFixed(6)}" lon="${lon.toFixed(6)}">${content}</${name}>`;
}

/** Each route twice: its stops for a navigator to follow, and its streets as a track. */
export function writeGpx(handout: Handout): string {
  const { scenario, solution, language } = handout;
  const outcomes = outcomesOf(handout, language);
  const comment = (call: Call): string => {
    const { stop, markedMs } = call;
    const marked = markedMs !== null && asText(reading(markedMs, stop));
    const visit = asText(reading(beginMs(stop), stop));
    return [outcomes.statusText(call), marked, windowsCell(stop, language), outcomes.remarks(call), null, visit]
      .flatMap((text, at) => (text ? `${PLAN_SHEETS.stops.later[at][language]}: ${text}` : []))
      .join('\n');
  };
  const details = orderDetails(scenario, language);
  const routes = usedRoutes(solution);
  const itineraries = routes.map(({ name, stops }) => {
    const points = stops.map((stop) => {
      const call = outcomes.calls.get(stop);
      const content = [
        element('time', new Date(stop.arriveMs).toISOString()),
        element('name', stopName(stop, language)),
        element('cmt', call ? comment(call) : ''),
        element('desc', details.notesOf(stop).join('\n')),
      ];
      return stop.point ? point('rtept', stop.point, content.join('')) : '';
    });
    return `<rte>${element('name', name)}${points.join('')}</rte>`;
  });
  const tracks = routes.map(({ name, stops }) => {
    const paths = joinLegs(stops.map(({ line }) => line));
    const segments = paths.map((path) => `<trkseg>${path.map((at) => point('trkpt', at)).join('')}</trkseg>`);
    return `<trk>${element('name', name)}${segments.join('')}</trk>`;
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<gpx version="1.1" creator="Tournee" xmlns="http://www.topografix.com/GPX/1/1">',
    `<metadata>${element('name', scenario.name)}<copyright author="OpenStreetMap contributors"/></metadata>`,
    ...itineraries,
    ...tracks,
    '</gpx>\n',
  ].join('\n');
}
