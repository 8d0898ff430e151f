// Addresses as people type them. These are typists' habits, and use nothing of the geocoder's own tables.
import type { Random } from '../search/random.ts';

const KEYBOARD = ['qwertyuiop', 'asdfghjkl', 'zxcvbnm'];
const SHORT_FORMS: Record<string, string[]> = {
  Avenida: ['Av.', 'Av', 'Avda.', 'Avenid', ''],
  Bulevar: ['Bv.', 'Bvar.', 'Br.', 'Boulevard', 'Blvr', ''],
  Camino: ['Cno.', 'Cam.', 'Cmno'],
  Rambla: ['Rbla.', 'Ramb.'],
  Pasaje: ['Pje.', 'Psje', 'Pas.'],
  Doctor: ['Dr.', 'Dr', ''],
  General: ['Gral.', 'Gral', 'Gen.', ''],
  Coronel: ['Cnel.', 'Cor.', ''],
  Teniente: ['Tte.', ''],
  Ingeniero: ['Ing.', ''],
  Presidente: ['Pte.', 'Pres.', ''],
  Francisco: ['Fco.', 'Franc.'],
  María: ['Ma.', 'M.'],
  Santa: ['Sta.'],
  República: ['Rep.', 'Rca.'],
};
const BY_EAR = [
  ['v', 'b'],
  ['b', 'v'],
  ['z', 's'],
  ['ce', 'se'],
  ['ll', 'y'],
  ['rr', 'r'],
  ['h', ''],
  ['y', 'i'],
  ['ñ', 'ni'],
];

function slip(text: string, random: Random): string {
  const letters = [...text.matchAll(/(?<=\p{L})\p{L}(?=\p{L})/gu)];
  if (letters.length < 2) return text;
  const { index, 0: letter } = random.pick(letters);
  const [before, after] = [text.slice(0, index), text.slice(index + 1)];
  const row = KEYBOARD.find((keys) => keys.includes(letter)) ?? letter;
  const neighbour = row[row.indexOf(letter) + random.pick([-1, 1])] ?? letter;
  return random.pick([
    before + after,
    before + letter + letter + after,
    before + neighbour + after,
    before + after[0] + letter + after.slice(1),
  ]);
}

function respellStreet(street: string, random: Random): string {
  let words = street
    .split(' ')
    .map((word) => (word in SHORT_FORMS && random.chance(0.75) ? random.pick(SHORT_FORMS[word]) : word));
  if (words.length > 2 && random.chance(0.2)) words = words.filter((word) => !/^(de|del|la|y)$/.test(word));
  const first = words.findIndex(
    (word, index) => index < words.length - 1 && /^\p{Lu}\p{Ll}{3,}$/u.test(word) && !(word in SHORT_FORMS),
  );
  if (first >= 0 && random.chance(0.15)) words[first] = random.pick([`${words[first][0]}.`, '']);
  let text = words.filter(Boolean).join(' ');
  if (random.chance(0.1)) text = text.replace(...(random.pick(BY_EAR) as [string, string]));
  if (random.chance(0.6)) text = text.normalize('NFD').replace(/\p{M}/gu, '');
  if (random.chance(0.35)) text = slip(text, random);
  if (random.chance(0.05)) text = slip(text, random);
  if (random.chance(0.03)) text = text.replace(' ', '');
  return text;
}

export function respell(street: string, houseNumber: string, city: string, random: Random): string {
  const name = respellStreet(street, random);
  const number = random.chance(0.5) ? houseNumber.replace(' ', '') : houseNumber;
  let line = random.chance(0.15)
    ? `${number} ${name}`
    : `${name}${random.pick([' ', ' ', ' ', ' ', ', ', ' N° ', ' nro. ', ' #'])}${number}`;
  if (random.chance(0.15)) line += random.pick([' apto 302', ', Ap. 4', '/101', ' piso 2', ' (fondo)', ' esq. Rivera']);
  if (city && random.chance(0.35))
    line += random.pick([`, ${city}`, ` ${city}`, `, 11200 ${city}`, `, ${city}, Uruguay`, ` - ${slip(city, random)}`]);
  return random.pick([line, line, line.toLowerCase(), line.toUpperCase()]);
}
