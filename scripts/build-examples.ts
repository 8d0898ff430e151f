// Writes the files of examples/ that follow from its three tables and from the demo's map.
import { readFileSync, writeFileSync } from 'node:fs';
import Papa from 'papaparse';
import writeXlsxFile from 'write-excel-file/node';
import type { Bounds } from '../core/geo/types.ts';
import { type DemoWay, pointAt, readDemoTiles, type Spot } from './demo/tiles.ts';

const [WEST, SOUTH, EAST, NORTH]: Bounds = [-56.214, -34.912, -56.189, -34.899];
const KEPT_TAGS = ['highway', 'name', 'oneway', 'maxspeed', 'access', 'junction'];
const PATHS = ['footway', 'steps', 'path', 'cycleway'];
const TABLES = ['orders', 'depots', 'routes'];

type Value = string | number | null;

function isInside(spot: Spot): boolean {
  const [lon, lat] = pointAt(spot);
  return lon >= WEST && lon <= EAST && lat >= SOUTH && lat <= NORTH;
}

const escaped = (text: string): string => text.replace(/[&<"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

function osmXml(ways: DemoWay[]): string {
  const ids = new Map([...new Set(ways.flatMap(({ spots }) => spots))].map((spot, at) => [spot, at + 1]));
  const nodeLines = [...ids].map(([spot, id]) => {
    const [lon, lat] = pointAt(spot).map((degrees) => degrees.toFixed(6));
    return `<node id="${id}" lon="${lon}" lat="${lat}"/>`;
  });
  const wayLines = ways.map(({ spots, tags }, at) => {
    const nodes = spots.map((spot) => `<nd ref="${ids.get(spot)}"/>`);
    const kept = KEPT_TAGS.filter((key) => tags[key]).map((key) => `<tag k="${key}" v="${escaped(tags[key])}"/>`);
    return `<way id="${at + 1}">${nodes.join('')}${kept.join('')}</way>`;
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<osm version="0.6" copyright="OpenStreetMap contributors" license="ODbL 1.0">',
    `<bounds minlon="${WEST}" minlat="${SOUTH}" maxlon="${EAST}" maxlat="${NORTH}"/>`,
    ...nodeLines,
    ...wayLines,
    '</osm>\n',
  ].join('\n');
}

function featureSet([headers, ...rows]: Value[][]): object {
  const features = rows.map((cells) => {
    const filled = cells.map((cell, at) => [headers[at], cell]).filter(([, cell]) => cell !== null);
    const { Lon, Lat, ...attributes } = Object.fromEntries(filled);
    return { attributes, geometry: Lon === undefined ? undefined : { x: Lon, y: Lat } };
  });
  return { features };
}

const streets = readDemoTiles().ways.filter(
  ({ spots, tags }) => tags.highway && !PATHS.includes(tags.highway) && spots.some(isInside),
);
writeFileSync('examples/centre.osm', osmXml(streets));

const sheets = TABLES.map((sheet) => {
  const text = readFileSync(`examples/${sheet}.csv`, 'utf8');
  return { sheet, data: Papa.parse<Value[]>(text, { dynamicTyping: true, skipEmptyLines: true }).data };
});
await writeXlsxFile(sheets).toFile('examples/day.xlsx');

const request = Object.fromEntries(sheets.map(({ sheet, data }) => [sheet, featureSet(data)]));
writeFileSync('examples/day.json', `${JSON.stringify(request, null, 2)}\n`);
