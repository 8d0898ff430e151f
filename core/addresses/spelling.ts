// How unlike a typed word is to a written one, as a cost: 0 is the same, and about 0.6 is one slip of the fingers.

export const SYNONYM_COST = 0.05;
export const INITIAL_COST = 0.45;
export const UNFINISHED_COST = 0.1;
const SOUND_COST = 0.3;
const SLIP_COST = 0.6;
/** One slip turns a short word into many others. */
const SHORT_SLIP_COST = 1.1;
const TWO_SLIPS_COST = 1.4;
const CUT_COST = 0.6;
const CONTRACTION_COST = 0.8;

const SOUNDS: [RegExp, string][] = [
  [/([aou])e/g, '$1'],
  [/ph/g, 'f'],
  [/(?<!c)h/g, ''],
  [/c(?=[ei])|z/g, 's'],
  [/qu?|ck?/g, 'k'],
  [/g(?=[ei])/g, 'j'],
  [/v/g, 'b'],
  [/y/g, 'i'],
  [/(.)\1/g, '$1'],
];

/** The same for words that differ only as spellings by ear do: Vázquez and Basquez, Müller and Mueler. */
export function soundOf(word: string): string {
  return SOUNDS.reduce((sound, [pattern, replacement]) => sound.replace(pattern, replacement), word);
}

/** Letters changed, added, dropped or swapped, counted up to `limit + 1`. */
function slipsBetween(typed: string, written: string, limit: number, from = 0, at = 0): number {
  while (from < typed.length && typed[from] === written[at]) {
    from++;
    at++;
  }
  const [typedLeft, writtenLeft] = [typed.length - from, written.length - at];
  if (typedLeft === 0 || writtenLeft === 0) return Math.min(limit + 1, typedLeft + writtenLeft);
  if (limit === 0 || Math.abs(typedLeft - writtenLeft) > limit) return limit + 1;
  const isSwap = typed[from] === written[at + 1] && typed[from + 1] === written[at];
  const changed = slipsBetween(typed, written, limit - 1, from + 1, at + 1);
  const added = slipsBetween(typed, written, limit - 1, from + 1, at);
  const dropped = slipsBetween(typed, written, limit - 1, from, at + 1);
  const swapped = isSwap ? slipsBetween(typed, written, limit - 1, from + 2, at + 2) : limit;
  return 1 + Math.min(changed, added, dropped, swapped);
}

/** "Fco" for Francisco: the first and last letters, and some between. */
function isContraction(typed: string, written: string): boolean {
  if (typed.length > 5 || typed[0] !== written[0] || typed.at(-1) !== written.at(-1)) return false;
  let found = 0;
  for (const letter of written) if (letter === typed[found]) found++;
  return found === typed.length;
}

export const MAX_SLIPS = 2;

export function slipsAllowed(length: number): number {
  return length >= 7 ? MAX_SLIPS : Number(length >= 3);
}

export function slipCost(typed: string, written: string): number {
  const longer = Math.max(typed.length, written.length);
  const allowed = slipsAllowed(longer);
  const slips = slipsBetween(typed, written, allowed);
  if (slips > allowed) return Infinity;
  return [0, longer >= 5 ? SLIP_COST : SHORT_SLIP_COST, TWO_SLIPS_COST][slips];
}

export function abbreviationCost(typed: string, written: string): number {
  if (typed.length < 2 || typed.length >= written.length) return Infinity;
  if (written.startsWith(typed)) return typed.length > 2 ? CUT_COST : CONTRACTION_COST;
  return isContraction(typed, written) ? CONTRACTION_COST : Infinity;
}

/** Of a word that has this sound. Too many share the shortest sounds. */
export function soundCost(sound: string): number {
  return sound.length > 2 ? SOUND_COST : Infinity;
}
