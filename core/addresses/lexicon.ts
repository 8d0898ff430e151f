// The small words of addresses in English, French, Spanish, German, Portuguese, Italian, Dutch and Russian. A group, up to
// a comma, is one word with its abbreviations. Those that merely cut or contract a word are understood without a list.

import { remembering } from './remembering.ts';

const STREET_TYPES = `street st str, avenue avenida av ave avda avd avnd, road rd, boulevard bulevar blvd bd bld bv bvar bvd boul br,
  drive dr, lane ln, place pl, court ct, square sq, terrace ter terr, crescent cres, highway hwy, parkway pkwy, alley aly,
  circle cir, close cl, way wy, gardens gdns, plaza plz pza pl, trail trl, freeway fwy, rue r, allee all, chemin ch che chem,
  impasse imp, route rte rt, quai qu, cours crs, passage pass, faubourg fbg fg, calle c cl cll, camino cno cam cmno,
  pasaje pje psje pj, rambla rbla rbl, carretera ctra, paseo p po pso, carrera cra kr, continuacion cont, ruta rta, sendero,
  peatonal, strasse str, platz pl, gasse g, weg, rua r, travessa tv trav, praca pc pca pr, praceta pct, largo lg lgo,
  estrada estr est, alameda al, rodovia rod, calcada cc, beco bc, via v, viale vle, piazza pza, piazzale ple,
  corso cso, vicolo, straat str, laan ln, plein pl, gracht, ulica ul, улица ул, проспект пр просп, переулок пер, проезд пр,
  бульвар бул бульв, шоссе ш, площадь пл, набережная наб, тупик туп`;

const TITLES = `doctor doutor docteur doktor dr, doctora doutora dra, general gral gen gal gl, saint st, sainte ste, sankt st,
  san sao s, santa sta, santo sto, professor profesor professeur prof pr, presidente president pte pdte pres, coronel cnel cel,
  colonel col, teniente tenente tte ten, capitan capitao capitaine cap, ingeniero engenheiro ing eng, arquitecto arq,
  almirante alte alm, mariscal marechal mcal mal, comandante commandant cte cdte cdt, sargento sgto, brigadier brig, dom don d,
  dona d, padre pe, monsenor mons, maestro mtro, maestra mtra, presbitero pbro, licenciado lic, escribano esc, senhora sra,
  mount mont mt, fort ft, академика ак акад, генерала ген, маршала`;

const DIRECTIONS = `north nord norte n, south sud sur sul s, east est este e, west ouest oeste w o, northeast ne, northwest nw,
  southeast se, southwest sw, большая большои б бол, малая малыи м мал`;

const PARTICLES = `de del la las los el y e et du des le les l d da do das dos the of and und der die den dem am an im zum zur
  von au aux en di della dei degli van`;

function list(words: string): string[] {
  return words.split(/[\s,]+/);
}

/** These bring in a house number. */
export const NUMBER_MARKS = new Set(list('n no nr nro num numero number hausnummer д дом вл владение'));
export const NUMBER_SUFFIXES = new Set(list('bis ter quater half'));
/** These bring in a flat or a floor, by a number or a letter. */
export const UNIT_MARKS = new Set(
  list(`apt apto ap app appt apartment apartamento appartement dpto depto flat unit suite ste floor fl piso andar etage og
    stock whg wohnung local loc of oficina office sala bat batiment block bloco torre puerta porta esc escalier room rm
    level int interno кв квартира оф офис подъезд под этаж эт пом`),
);
/** These bring in a cross street or a remark, up to the next comma. */
export const ASIDE_MARKS = new Set(list('esq esquina entre casi corner ecke angle cedex'));
export const WORDS_OF_NAMES_TOO = new Set(list('entre corner angle'));
/** These say nothing of where the house is. */
export const FILLERS = new Set(
  list(`cp plz zip barrio bairro esq dto dir izq izda dcha frente fondo pb rc eg basement ground lower upper rear front lobby
    mezzanine entrance door hinterhaus vorderhaus hinterhof erdgeschoss links rechts planta baja bajo esquerdo direito loja
    usa россия`),
);
/** These stand between the two streets of a corner, or before both. */
export const CORNER_JOINTS = new Set(['&', '@', '/', '+']);
export const CORNER_WORDS = new Set(list('and at x y e et und con esq esquina ecke angle angolo hoek и угол'));
export const CORNER_LEADS = new Set(
  list('corner cnr junction intersection of esq esquina de ecke angle angolo hoek угол'),
);

export type WordClass = 'type' | 'title' | 'direction' | 'particle' | 'letter' | 'number' | 'name';

const CLASSES = new Map<string, WordClass>();
const SYNONYMS = new Map<string, string[]>();

function addSynonyms(group: string[]): void {
  for (const word of group) SYNONYMS.set(word, [...(SYNONYMS.get(word) ?? []), ...group]);
}

for (const [wordClass, groups] of [
  ['title', TITLES],
  ['direction', DIRECTIONS],
  ['type', STREET_TYPES],
] as const) {
  for (const group of groups.split(',').map((words) => list(words.trim()))) {
    addSynonyms(group);
    for (const word of group) if (word.length > 1) CLASSES.set(word, wordClass);
  }
}
for (const word of list(PARTICLES)) CLASSES.set(word, 'particle');

export const classOf = remembering((word): WordClass => {
  if (/^\d/.test(word)) return 'number';
  return CLASSES.get(word) ?? (/^[a-zа-я]$/.test(word) ? 'letter' : 'name');
});

export function isDirection(word: string): boolean {
  return classOf(word) === 'direction' || /^[nsew]$/.test(word);
}

export function synonymsOf(word: string): string[] {
  return SYNONYMS.get(word) ?? [];
}
