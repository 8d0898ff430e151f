// Headers such as "Pickup lat" and "Shipping Zip": whose they are, and which part of a stop they give.
import { exactly, spaced } from '../folded.ts';

/** Each with the target that it has in a sheet of plain stops. */
const PARTS = {
  longitude: exactly(
    '(?:gps |location |coord )?(?:longitude|lon|lng|long|x|longitud|longitudine|langengrad|lange|lengtegraad)',
  ),
  latitude: exactly('(?:gps |location |coord )?(?:latitude|lat|y|latitud|latitudine|breitengrad|breite|breedtegraad)'),
  coordinates: exactly(
    'coordinates?, coords, gps, lat (?:lon|lng|long), (?:lon|lng) lat, coordonnees, coordenadas, koordinaten, coordinaten',
  ),
  address: exactly(
    '(?:full |street )?(?:address|addr|adresse|direccion|domicilio|anschrift|endereco|morada|indirizzo|adres)(?: line)?(?: 1| 1 2)?',
    'street(?: 1| name)?, rue, calle, strasse, rua, via, straat',
  ),
  houseNumber: exactly('house (?:number|no), street (?:number|no), hausnummer, hausnr, civico, huisnummer'),
  postcode: exactly(
    'post ?code, postal ?code, zip(?: ?code)?, code postal, cp, codigo postal, plz, postleitzahl, cep, cap',
  ),
  city: exactly(
    'city, town, suburb, ville, commune, ciudad, localidad, stadt, cidade, citta, comune, stad, woonplaats',
  ),
  TimeWindowStart1: exactly(
    '(?:time |window |time window |tw )?(?:from|start|earliest|after|open|ready|debut|desde|inicio|von|ab|beginn|fruhestens|dalle|inizio|vanaf|van)(?: time)?',
  ),
  TimeWindowEnd1: exactly(
    '(?:time |window |time window |tw )?(?:to|until|end|latest|before|by|close|deadline|due|fin|hasta|bis|ende|spatestens|fim|ate|alle|entro|fine|tot|einde)(?: time)?',
  ),
  window: exactly(
    '(?:time )?(?:window|slot), hours, creneau, plage horaire, horaire, ventana, franja, horario, zeitfenster, janela, fascia(?: oraria)?, tijdvak, tijdvenster',
  ),
  ServiceTime: exactly(
    '(?:service(?: time)?|duration|dwell(?: time)?|duree|duracion|dauer|duracao|durata|duur)(?: min| mins| minutes| s| sec| h)?',
  ),
  /** Which of the above these are, the cells must say. */
  time: exactly('(?:requested |scheduled )?(?:time|date ?time|at), heure, hora, zeit, uhrzeit, ora, orario, tijd'),
  place: exactly(', location, place, point, lieu, lugar, ort, local, luogo, locatie, plaats'),
};

export type Part = keyof typeof PARTS;

const LINKS = /\b(?:of|de|du|d|l|la|del|della|di|da|do|der|en|in)\b/g;

/** What a header says beside a word of `side`, which German and Dutch join to the rest. */
export function partBeside(header: string, side: RegExp): { word: string; part: Part | undefined } | undefined {
  const text = spaced(header);
  const match = side.exec(text);
  if (!match) return undefined;
  const rest = text.replace(side, ' ').replace(LINKS, ' ').replace(/ +/g, ' ').trim();
  return { word: match[0], part: (Object.keys(PARTS) as Part[]).find((part) => PARTS[part].test(rest)) };
}

export function isMostly(cells: string[], test: (text: string) => unknown): boolean {
  return cells.filter(test).length * 2 > cells.length;
}
