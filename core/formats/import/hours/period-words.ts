// Words that stand for hours. What they mean differs from firm to firm, so the user confirms it.
import { anyOf } from '../folded.ts';
import type { Period } from './types.ts';

/** What is proposed. */
export const USUAL_HOURS: Record<Period, string> = {
  morning: '08:00-12:00',
  midday: '11:30-14:00',
  afternoon: '12:00-17:00',
  evening: '17:00-21:00',
  night: '21:00-06:00',
  office: '09:00-17:00',
  asap: '-10:00',
};

export const PERIODS = Object.keys(USUAL_HOURS) as Period[];

const WORDS: Record<Period, string> = {
  morning: anyOf(
    'mornings?, forenoon, a\\.? ?m\\.?, matin, matinee, mananas?, morgens, vormittags?, vorm\\.?, fruh',
    'manha, mattin[ao], mattinata, ochtend, ochtends, voormiddag',
  ),
  midday: anyOf(
    'midday, noon, lunch, lunch ?time, midi, mediodia, mittags?, almoco, meio[- ]dia, pranzo, tussen de middag',
  ),
  afternoon: anyOf(
    'afternoons?, p\\.? ?m\\.?, apres[- ]midi, aprem, tardes?, nachmittags?, nachm\\.?',
    'pomeriggio, middags?, namiddag',
  ),
  evening: anyOf('evenings?, tonight, soir, soiree, noche, abends?, noite, sera, serata, avonds?'),
  night: anyOf('nights?, overnight, nuit, madrugada, nachts?, notte'),
  office: anyOf(
    'office hours, business hours, working hours, heures de bureau, horario comercial, horario de oficina',
    "geschaftszeiten, burozeiten, orario d'ufficio, orario di ufficio, kantooruren, kantoortijden",
  ),
  asap: anyOf(
    'a\\.?s\\.?a\\.?p\\.?, as soon as possible, urgent, first thing, now, immediately, des que possible, au plus vite, au plus tot',
    'urgente, lo antes posible, cuanto antes, primera hora, sofort, dringend, eilig, schnellstmoglich, so schnell wie moglich',
    'o quanto antes, o mais rapido possivel, subito, (?:il )?prima possibile, al piu presto, z\\.?s\\.?m\\.?, zo snel mogelijk, spoed',
  ),
};

const LEAD = anyOf(
  "in the, at, le, la, en, dans la, por la, a la, a, al, am, in der, de, da, pela, di, nel, in, in de, 's",
);
const ONLY = anyOf('only, seulement, uniquement, solo, nur, so, alleen');
const PATTERNS = PERIODS.map(
  (period) =>
    [
      period,
      new RegExp(`^(?:${ONLY} )?(?:${LEAD} |l')?${WORDS[period]}(?: ${ONLY})?!*(?:$|[ :,(]+(.*\\d.*?)\\)?$)`),
    ] as const,
);

/** The period with which a folded text begins, and the hours that follow it, as in "morning (8-12)". */
export function periodIn(text: string): { period: Period; rest?: string } | undefined {
  for (const [period, pattern] of PATTERNS) {
    const match = pattern.exec(text);
    if (match) return { period, rest: match[1] };
  }
  return undefined;
}
