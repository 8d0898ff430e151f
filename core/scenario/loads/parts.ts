// Reads amounts that say what they count: "1,5 t", "35 kg, 3 pallets".
import { type DecimalMark, parseNumber } from '../values/numbers.ts';
import { type Dimension, positionOf } from './dimensions.ts';
import { knownLoad } from './names.ts';
import { convertAmount, type LoadUnit, loadUnit } from './units.ts';

/** With neither name nor unit it is a bare number. */
export interface LoadPart {
  amount: number;
  name?: string;
  unit?: LoadUnit;
}

const LONGEST = 400;
const BETWEEN_PARTS = /(?<=[\p{L})³.]|\p{L}3)(?:\s*[,;+/&]\s*|\s+)(?=\d)|,\s+(?=\d)/u;
const PART = /^(-?[\d.,][\d.,\s'’]*)(?:x\s)?\(?(\p{L}[\p{L}\s.-]*[3³]?(?:\s\p{L}[\p{L}\s]*)?)?\)?$/u;

function readPart(text: string, decimal?: DecimalMark): LoadPart | undefined {
  const [, digits = '', words = ''] = PART.exec(text) ?? [];
  const amount = parseNumber(digits, decimal);
  if (amount === undefined) return undefined;
  if (words === '') return { amount };
  const [first, ...others] = words.trim().split(/\s+/);
  const whole = loadUnit(words);
  if (whole) return { amount, unit: whole };
  const unit = loadUnit(first);
  const name = unit ? others.join(' ') : words.trim();
  return { amount, unit, name: knownLoad(name) ?? name };
}

/** `undefined` unless all of the text is understood. A space within a number sets off thousands. */
export function readLoadParts(text: string, decimal?: DecimalMark): LoadPart[] | undefined {
  if (text.length > LONGEST) return undefined;
  const amount = parseNumber(text, decimal);
  if (amount !== undefined) return [{ amount }];
  const parts = text
    .trim()
    .split(BETWEEN_PARTS)
    .map((part) => readPart(part, decimal));
  return parts.every((part) => part !== undefined) ? parts : undefined;
}

/** In the dimension's unit; `undefined` if the part is of something else. */
export function amountIn({ amount, name, unit }: LoadPart, dimension: Dimension): number | undefined {
  if (name && positionOf([dimension], name) < 0) return undefined;
  if (!unit) return amount;
  return dimension.unit && convertAmount(amount, unit, dimension.unit);
}

/** Parts that each name one of the dimensions, into a list of amounts. */
export function placeParts(parts: LoadPart[], dimensions: readonly Dimension[]): (number | null)[] | undefined {
  const amounts: (number | null)[] = dimensions.map(() => null);
  for (const part of parts) {
    const name = part.name ?? part.unit?.measure;
    const position = name ? positionOf(dimensions, name) : dimensions.findIndex((each) => each.name === '');
    const amount = position < 0 ? undefined : amountIn(part, dimensions[position]);
    if (amount === undefined || amounts[position] !== null) return undefined;
    amounts[position] = amount;
  }
  return amounts;
}
