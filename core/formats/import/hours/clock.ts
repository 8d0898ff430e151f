// One time as a sheet may have it, beyond what a request may.
import { MS_PER_DAY } from '../../../scenario/units.ts';
import { type DateOrder, parseTime } from '../../../scenario/values/times.ts';
import { anyOf, exactly, folded } from '../folded.ts';
import { type Clock, HOUR_MS, NOON_MS } from './types.ts';

const NOON = exactly('noon, 12 noon, midday, midi, mediodia, mittag, meio[- ]dia, mezzogiorno');
const MIDNIGHT = exactly(
  'midnight, 12 midnight, minuit, medianoche, mitternacht, meia[- ]noite, mezzanotte, middernacht',
);
const BEFORE_NOON = new RegExp(
  ` ?${anyOf(
    'in the morning, du matin, de la manana, de la madrugada, morgens, vormittags, fruh, nachts',
    "da manha, da madrugada, del mattino, di mattina, 's ochtends, 's morgens",
  )}$`,
);
const AFTER_NOON = new RegExp(
  ` ?${anyOf(
    "in the afternoon, in the evening, de l'apres-midi, du soir, de la tarde, de la noche, nachmittags, abends",
    "da tarde, da noite, del pomeriggio, di sera, 's middags, 's avonds",
  )}$`,
);
const NEXT_DAY = new RegExp(
  ` ?\\(?${anyOf(
    '\\+ ?1 ?(?:d|day|j|t)?, j ?\\+ ?1, next day, (?:le )?lendemain, (?:del )?dia siguiente, (?:am )?folgetag',
    '(?:do )?dia seguinte, (?:del )?giorno dopo, volgende dag',
  )}\\)?$`,
);
const WEEKDAYS = anyOf(
  'monday, tuesday, wednesday, thursday, friday, saturday, sunday, mon, tues?, wed, thu, thurs?, fri, sat, sun',
  'lundi, mardi, mercredi, jeudi, vendredi, samedi, dimanche, lun, mar, mer, jeu, ven, sam, dim',
  'lunes, martes, miercoles, jueves, viernes, sabado, domingo, mie, jue, vie, sab, dom',
  'montag, dienstag, mittwoch, donnerstag, freitag, samstag, sonntag, mo, di, mi, do, fr, sa, so',
  '(?:segunda|terca|quarta|quinta|sexta)(?:-feira)?, seg, ter, qua, qui, sex',
  'lunedi, martedi, mercoledi, giovedi, venerdi, sabato, domenica, gio',
  'maandag, dinsdag, woensdag, donderdag, vrijdag, zaterdag, zondag, ma, wo, vr, za, zo',
);
export const WEEKDAY = new RegExp(`^${WEEKDAYS}\\.?$`);
const WEEKDAY_BEFORE_DATE = new RegExp(`^${WEEKDAYS}\\.?,? (?=.*\\d{4}|\\d+[-/.]\\d+[-/.]\\d)`);
/** The Portuguese, Italian and Dutch months that begin like no English, French, Spanish or German one. */
const MONTHS = {
  gen: 'jan',
  maa: 'mar',
  mrt: 'mar',
  mag: 'may',
  mei: 'may',
  giu: 'jun',
  lug: 'jul',
  ott: 'oct',
  out: 'oct',
};
const OTHER_MONTH = new RegExp(`\\b(${Object.keys(MONTHS).join('|')})[a-z]*(?=\\.?[ -](?:de )?\\d)`);

function bareness(text: string): Clock['bare'] {
  if (/^\d\d?$/.test(text)) return text.startsWith('0') ? 'padded' : 'hour';
  if (!/^\d\d?[:.]\d\d(:\d\d)?$/.test(text)) return undefined;
  return text.startsWith('0') ? 'padded' : 'unpadded';
}

function plainClock(text: string, order?: DateOrder): Clock | undefined {
  if (NOON.test(text)) return { day: null, ms: NOON_MS };
  if (MIDNIGHT.test(text)) return { day: null, ms: 0 };
  // Timetables go on counting past midnight.
  const late = /^(2[4-9]|3[0-5])(:\d\d(?::\d\d)?)$/.exec(text);
  const time = /^-?\d{5}/.test(text) ? undefined : parseTime(late ? `${Number(late[1]) - 24}${late[2]}` : text, order);
  if (!time || time.day !== null) return time;
  const ms = time.ms + (late ? MS_PER_DAY : 0);
  return ms >= NOON_MS + HOUR_MS
    ? { ...time, ms, countsTo24: !/\d ?[ap]/.test(text) }
    : { ...time, bare: bareness(text) };
}

/** Also reads "9u30", "ore 9", "2 de la tarde", "25:30", "02:00 next day" and "Mon 2 Mar 2026". */
export function readClock(typed: string, order?: DateOrder): Clock | undefined {
  const text = folded(typed)
    .replace(WEEKDAY_BEFORE_DATE, '')
    .replace(OTHER_MONTH, (_, start: keyof typeof MONTHS) => MONTHS[start])
    .replace(/(?<=\d{4},?) (?:a|a las?|as|alle|om) (?=\d)/, ' ')
    .replace(/^ore | ?o'? ?clock/, '')
    .replace(/(?<=\d) ?(?:uur|u)(?![a-z])/, 'h')
    .replace(BEFORE_NOON, ' am')
    .replace(AFTER_NOON, ' pm')
    .replace(/^((?:1[3-9]|2\d)\b.*?) ?pm$/, '$1');
  const plain = plainClock(text, order);
  if (plain || !NEXT_DAY.test(text)) return plain;
  const time = plainClock(text.replace(NEXT_DAY, ''), order);
  return time?.day === null ? { day: null, ms: time.ms + MS_PER_DAY } : undefined;
}
