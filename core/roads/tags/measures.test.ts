import { expect, it } from 'vitest';
import { parseCrossingTime, parseLength, parseSpeed, parseWeight } from './measures.ts';

const near = (value) => (value === null ? null : expect.closeTo(value, 2));

it.each([
  ['3.5', 3.5],
  ['3,5', 3.5],
  ['3.5m', 3.5],
  ['3.50 m', 3.5],
  ['350 cm', 3.5],
  ['4;3.8', 3.8],
  ['4|3.8|4', 3.8],
  [`11'6"`, 3.505],
  [`11' 6"`, 3.505],
  [`11'6''`, 3.505],
  [`11'-6"`, 3.505],
  ['11’6”', 3.505],
  [`11'6`, 3.505],
  ['11 ft 6 in', 3.505],
  ['12ft', 3.658],
  [`12'`, 3.658],
  ['12.5 feet', 3.81],
  ['78"', 1.981],
  ['default', null],
  ['none', null],
  ['below_default', null],
  ['0', null],
  ['', null],
  ['tall', null],
])('reads the length %s', (text, metres) => expect(parseLength(text)).toEqual(near(metres)));

it.each([
  ['7.5', 7500],
  ['7,5 t', 7500],
  ['7.5T', 7500],
  ['3500 kg', 3500],
  ['3500', 3500],
  ['10 st', 9071.847],
  ['10,000 lbs', 4535.924],
  ['5 lt', 5080.235],
  ['none', null],
  ['unsigned', null],
])('reads the weight %s', (text, kilograms) => expect(parseWeight(text)).toEqual(near(kilograms)));

it.each([
  ['50', 50],
  ['50 km/h', 50],
  ['30 mph', 48.28],
  ['30mph', 48.28],
  ['10 knots', 18.52],
  ['50;30', 30],
  ['FR:urban', 50],
  ['RU:urban', 60],
  ['DE:zone30', 30],
  ['DE:zone:20', 20],
  ['GB:nsl_single', 96.561],
  ['walk', 10],
  ['none', 130],
  ['signals', null],
  ['0', null],
])('reads the speed %s', (text, kph) => expect(parseSpeed(text)).toEqual(near(kph)));

it.each([
  ['20', 1200],
  ['00:20', 1200],
  ['1:30', 5400],
  ['01:30:15', 5415],
  ['PT1H30M', 5400],
  ['45 min', 2700],
  ['soon', null],
])('reads the crossing time %s', (text, seconds) => expect(parseCrossingTime(text)).toEqual(seconds));
