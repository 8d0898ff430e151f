// Which column of a tracker's export holds what.
import { looseKey } from '../../scenario/names.ts';
import { metresIn, secondsIn } from '../../scenario/values/numbers.ts';

const LON = '(longitude|longitud|longitudine|laengengrad|langengrad|lange|laenge|lon|long|lng|x)';
const LAT = '(latitude|latitud|latitudine|breitengrad|breite|lat|y)';
const FROM = '(from|start|origin|orig|pickup|begin|departure|depart|debut|origine|origen|inicio|salida|von|abfahrt)';
const TO =
  '(to|end|stop|destination|dest|dropoff|finish|arrival|arrive|arrivee|fin|destino|llegada|nach|ziel|ende|ankunft)';
const DEVICE = '(gps|gnss|fix|device|position|pos|location|loc|event|record|recorded|point|trip|tpep|lpep)?';
const MOMENT =
  '(timestamp|datetime|dateandtime|dateheure|dateetheure|fechahora|fechayhora|datahora|datumzeit|datumuhrzeit|zeitstempel|zeitpunkt|horodatage|recordedat|unixtime|epoch|ts|tst|dt)';
const CLOCK = '(time|heure|hora|uhrzeit|zeit)';
const DATE = '(date|day|jour|fecha|data|datum)';
const ID = '(id|no|nr|number|name)?';

const either = (end: string, what: string): string[] => [`${DEVICE}${end}${DEVICE}${what}`, `${what}(de|d)?${end}`];

/** For each, the surest first. A header is matched without case, accents, marks, units and zones. */
const PATTERNS = {
  fromLon: either(FROM, LON),
  fromLat: either(FROM, LAT),
  toLon: either(TO, LON),
  toLat: either(TO, LAT),
  depart: [...either(FROM, `s?(${MOMENT}|${CLOCK})`), `${FROM}|(started|departed)(at)?`],
  departDate: either(FROM, `s?${DATE}`),
  arrive: [
    ...either(TO, `s?(${MOMENT}|${CLOCK})`),
    '(end|arrival|arrive|arrivee|fin|llegada|ende|ankunft)|(ended|arrived)(at)?',
  ],
  arriveDate: either(TO, `s?${DATE}`),
  duration: [
    '(trip|travel|driving|drive)?(seconds|secs|minutes|duration)|(travel|driving|drive|trip)time|duree|duracion|dauer|fahrzeit|fahrtdauer',
  ],
  distance: ['(trip|driven)?(metres|meters|km|kilometres|kilometers|miles|distance)|distancia|strecke|entfernung'],
  lon: [DEVICE + LON],
  lat: [DEVICE + LAT],
  time: [
    `(gps|fix)(${MOMENT}|${CLOCK})`,
    DEVICE + MOMENT,
    DEVICE + CLOCK,
    '(created|logged|received|server)(at|time)|when',
  ],
  date: [DEVICE + DATE],
  journey: [`(trip|trace|track|journey|trajectory|ride|route|trajet|viaje|fahrt|tour)${ID}`],
  vehicle: [
    `(vehicle|device|unit|tracker|asset|taxi|cab|car|truck|van|vehicule|vehiculo|veiculo|fahrzeug)${ID}`,
    'imei|vin|(licen[cs]e|number)?plate|registration|immatriculation|matricula|kennzeichen',
    `(driver|user|chauffeur|conductor|fahrer)${ID}`,
  ],
  /** Either a vehicle's or the row's own. */
  id: ['id|name|nom|nombre'],
};

export type Role = keyof typeof PATTERNS;
export type Columns = Partial<Record<Role, number>>;

const EXPRESSIONS = Object.entries(PATTERNS).map(
  ([role, patterns]) => [role as Role, patterns.map((pattern) => new RegExp(`^(${pattern})$`))] as const,
);
const QUALIFIER = /^(utc|gmt|z|local|locale|iso|iso8601|unix|epoch|ms|millis|deg|degrees|dd|wgs84|in|en|[nsew])$/;
const LONGEST_HEADER = 80;

const wordsOf = (header: string): string[] =>
  header
    .slice(0, LONGEST_HEADER)
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .split(/[^\p{L}\p{N}\p{M}]+/u)
    .map(looseKey)
    .filter(Boolean);

/** With and without what follows its name. */
function keysOf(header: string): string[] {
  const words = wordsOf(header.replace(/[([].*/, ''));
  const bare = words.filter((word, at) => !QUALIFIER.test(word) && !(at > 0 && (secondsIn(word) || metresIn(word))));
  return [words.join(''), bare.join('')];
}

export function columnsOf(headers: string[]): Columns {
  const keys = headers.map(keysOf);
  const columns: Columns = {};
  for (const [role, expressions] of EXPRESSIONS) {
    const isFree = (at: number): boolean => !Object.values(columns).includes(at);
    const found = expressions
      .map((expression) => keys.findIndex((some, at) => isFree(at) && some.some((key) => expression.test(key))))
      .find((at) => at >= 0);
    if (found !== undefined) columns[role] = found;
  }
  return columns;
}

export function kindOf(columns: Columns): 'traces' | 'trips' | null {
  const has = (...roles: Role[]): boolean => roles.every((role) => role in columns);
  return has('fromLon', 'fromLat', 'toLon', 'toLat') ? 'trips' : has('lon', 'lat') ? 'traces' : null;
}

/** The milliseconds ahead of UTC in "Time (UTC)" or "time GMT+2". */
export function offsetIn(header: string): number | undefined {
  const [, sign, hours, minutes = 0] = /(?:utc|gmt) ?([+-])(\d{1,2}):?(\d\d)?/i.exec(header) ?? [];
  if (sign) return Number(`${sign}60000`) * (60 * Number(hours) + Number(minutes));
  return wordsOf(header).some((word) => word === 'utc' || word === 'gmt') ? 0 : undefined;
}

/** The unit that a header names, by `secondsIn` or `metresIn`. */
export function unitIn(header: string, sizeOf: (word: string) => number | undefined): number | undefined {
  return wordsOf(header).map(sizeOf).findLast(Boolean);
}
