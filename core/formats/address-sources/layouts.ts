// Which table of addresses a file is, by its first rows, and which column holds what.
import Papa from 'papaparse';

const ALIASES = {
  lon: 'lon long lng longitude x pointx xcoord longitud laengengrad',
  lat: 'lat latitude y pointy ycoord latitud breitengrad',
  point: 'coordinates coordonnees coordenadas koordinaten latlon latlng point geom thegeom geometry wkt location',
  easting: 'easting eastings oseast1m',
  northing: 'northing northings osnrth1m',
  number:
    'number numero housenumber addrhousenumber houseno streetnumber addressnumber addnumber hausnummer hausnr hnr huisnummer num nr no',
  suffix: 'rep suffixe suffix addnumsuf zusatz hausnummernzusatz huisletter',
  street:
    'street nomvoie voienom toponyme streetname stnamfull addrstreet road rue voie strasse str straat calle rua via address fulladdress adresse direccion anschrift',
  postcode:
    'postcode codepostal postalcode addrpostcode zip zipcode zcta zcta5 plz postleitzahl cp codigopostal pcds pcd',
  city: 'city nomcommune communenom addrcity town postcity municipality ville commune ort stadt gemeinde ciudad localidad municipio',
};

type Part = keyof typeof ALIASES;

export interface Layout {
  name: 'openaddresses' | 'ban' | 'code-point' | 'other';
  delimiter: string;
  /** How many rows come before the first address. */
  rowsBefore: number;
  /** -1 for a part that it lacks. */
  columns: Record<Part, number>;
}

const DELIMITERS = [',', ';', '\t', '|'];
const MOST_ROWS_BEFORE = 20;
const BRITISH_POSTCODE = /^[A-Z]{1,2}\d[A-Z\d]? *\d[A-Z]{2}$/;
/** "TrueLon", "geo_latitude". */
const ENDINGS: Partial<Record<Part, RegExp>> = { lon: /(lon|lng|longitude)$/, lat: /(?<!f)(lat|latitude)$/ };

const keyOf = (header: string): string =>
  header
    .normalize('NFKD')
    .toLowerCase()
    .replace('ß', 'ss')
    .replace(/[^a-z\d]/g, '');

function columnsOf(keys: string[]): Layout['columns'] {
  const columnOf = (part: Part): number => {
    const aliases = ALIASES[part].split(' ');
    const ending = keys.find((key) => ENDINGS[part]?.test(key));
    // A file may have x and y on a national grid beside its degrees.
    const named = [aliases.find((alias) => alias.length > 1 && keys.includes(alias)), ending, ...aliases];
    return keys.indexOf(named.find((key) => key !== undefined && keys.includes(key)) ?? '?');
  };
  return Object.fromEntries(
    (Object.keys(ALIASES) as Part[]).map((part) => [part, columnOf(part)]),
  ) as Layout['columns'];
}

function isUsable({ lon, lat, point, easting, northing, number, street, postcode }: Layout['columns']): boolean {
  // Houses without their street are not the centres of postcodes.
  const isNamed = street >= 0 || (postcode >= 0 && number < 0);
  return Math.max(Math.min(lon, lat), Math.min(easting, northing), point) >= 0 && isNamed;
}

function nameOf(keys: string[]): Layout['name'] {
  const has = (...wanted: string[]): boolean => wanted.every((key) => keys.includes(key));
  if (has('lon', 'lat', 'number', 'street', 'unit', 'district')) return 'openaddresses';
  return has('numero', 'nomvoie', 'codeinsee') || has('numero', 'communeinsee') ? 'ban' : 'other';
}

const isCodePoint = ([postcode = '', ...rest]: string[]): boolean =>
  BRITISH_POSTCODE.test(postcode.trim()) &&
  /^\d0,\d+,\d+$/.test(
    rest
      .slice(0, 3)
      .map((cell) => cell.trim())
      .join(),
  );

/** `head` is the start of the text, with plain line ends. */
export function layoutOf(head: string): Layout | null {
  for (const delimiter of DELIMITERS) {
    const { data } = Papa.parse<string[]>(head, { delimiter, newline: '\n', preview: MOST_ROWS_BEFORE });
    for (const [at, cells] of data.entries()) {
      if (isCodePoint(cells))
        return {
          name: 'code-point',
          delimiter,
          rowsBefore: at,
          columns: columnsOf(['postcode', '', 'easting', 'northing']),
        };
      const keys = cells.map(keyOf);
      const columns = columnsOf(keys);
      if (isUsable(columns)) return { name: nameOf(keys), delimiter, rowsBefore: at + 1, columns };
    }
  }
  return null;
}

/** OpenAddresses' own downloads have one GeoJSON feature on each line. */
export function isFeatureLines(head: string): boolean {
  const [line] = head.split('\n', 1);
  return /^\{\s*"type":\s*"Feature"/.test(line) && line.includes('"number"') && line.includes('"street"');
}
