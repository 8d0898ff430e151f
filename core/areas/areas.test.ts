import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { boundsContain } from '../geo/bounds.ts';
import { boxAround, kilometresAcross } from './box.ts';
import { readCatalogue, readyFor } from './catalogue.ts';
import { openGazetteer, whereIs } from './gazetteer.ts';
import { proposeArea } from './propose.ts';
import { areaOfTown, surveyArea } from './survey.ts';
import { TOWNS_PATH } from './towns-file.ts';

const gazetteer = await openGazetteer(readFileSync(`build/public/${TOWNS_PATH}`));
const first = (text) => gazetteer.suggest(text)[0];

describe('the gazetteer', () => {
  it.each([
    ['baltimore', 'Baltimore', 'Maryland'],
    ['Baltimore OH', 'Baltimore', 'Ohio'],
    ['München', 'Munich', 'Bavaria'],
    ['muenchen', 'Munich', 'Bavaria'],
    ['st etienne', 'Saint-Étienne', 'Loire'],
    ['Paris, Texas', 'Paris', 'Texas'],
    ['Córdoba, España', 'Córdoba', 'Spain'],
    ['Москва', 'Moscow', 'Russia'],
    ['lodz', 'Łódź', 'Poland'],
    ['Heidelb', 'Heidelberg', 'Germany'],
  ])('finds %s', (text, name, where) => {
    expect(first(text).name).toBe(name);
    expect(whereIs(first(text), 'en')).toContain(where);
  });

  it.each(['', ',', '|', 'Qqzzx', 'Paris, Nowhere', '(.*'])('finds nothing for "%s"', (text) => {
    expect(gazetteer.suggest(text)).toEqual([]);
  });

  it.each([
    ['Baltimore', 'north-america/us/maryland'],
    ['Washington, DC', 'north-america/us/district-of-columbia'],
    ['Lyon', 'europe/france/rhone-alpes'],
    ['Köln', 'europe/germany/nordrhein-westfalen'],
    ['Belfast, UK', 'europe/ireland-and-northern-ireland'],
    ['Porto, PT', 'europe/portugal'],
    ['Montréal', 'north-america/canada/quebec'],
  ])('knows the extract of %s', (text, path) => {
    const town = first(text);
    expect(surveyArea(gazetteer, areaOfTown(town), town).extractPage).toBe(
      `https://download.geofabrik.de/${path}.html`,
    );
  });

  it('says what an extract leaves out of an area on a border', () => {
    const { leftOut } = surveyArea(gazetteer, areaOfTown(first('Strasbourg')));
    expect(leftOut.map(({ extract }) => extract)).toEqual(['europe/germany/baden-wuerttemberg']);
  });
});

describe('a proposed area', () => {
  const inTown = (city) => ({ address: { street: '1 Main St', city } });

  it('takes the namesakes that lie together', () => {
    const { box, offMap } = proposeArea(['Springfield', 'Springfield', 'Eugene'].map(inTown), gazetteer);
    expect(boundsContain(box, first('Springfield, OR').point)).toBe(true);
    expect([offMap, Math.max(...kilometresAcross(box)) < 40]).toEqual([3, true]);
  });

  it.each([
    ['12 Pratt St, Baltimore, MD 21231', 'Baltimore'],
    ['Hauptstraße 4 69117 Heidelberg', 'Heidelberg'],
    ['3 rue Neuve, 69002 Lyon Cedex 02, France', 'Lyon'],
  ])('reads the town in %s', (address, town) => {
    expect(proposeArea([{ address }], gazetteer).box).toEqual(areaOfTown(first(town)));
  });

  it('passes over a stray point, and counts what is off the map', () => {
    const points = [
      [0, 0],
      [8.7, 49.4],
      [8.72, 49.41],
      [8.9, 49.4],
    ].map((point) => ({ point }));
    const { box, offMap } = proposeArea(points, null, boxAround([8.7, 49.4], 10));
    expect([box[0].toFixed(2), box[2].toFixed(2), offMap]).toEqual(['8.70', '8.94', 1]);
  });

  it('counts a city as on a map of its outskirts, and a town beyond them as off it', () => {
    const east = boxAround([-76.54, 39.28], 6);
    expect(proposeArea(['Baltimore', 'Baltimore', 'Towson'].map(inTown), gazetteer, east).offMap).toBe(1);
  });

  it('is none where no town is named', () => {
    expect(proposeArea([{ address: '1 Main St' }], gazetteer)).toBeNull();
  });
});

it('opens a version 1 catalogue, and takes its smallest region that covers an area', () => {
  const text = readFileSync('test/samples/catalogue-v1.json', 'utf8');
  const entries = readCatalogue(text, 'c.json');
  const nameFor = (km) => readyFor(entries, boxAround([2, 48], km))?.name;
  expect([5, 50, 500].map(nameFor)).toEqual(['Town', 'County', undefined]);
  expect(() => readCatalogue(text.replace('"version": 1', '"version": 2'), 'c.json')).toThrow('this version');
});
