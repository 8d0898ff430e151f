// Numbers in the names of streets: "Twenty-Sixth Street", "Veinticinco de Mayo", "Via XX Settembre".

/** Each line counts from its first number by its step. A stroke parts the forms of one number. */
const COUNTS: [first: number, step: number, names: string][] = [
  [1, 1, 'first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth'],
  [15, 1, 'fifteenth sixteenth seventeenth eighteenth nineteenth'],
  [20, 10, 'twenty/twentieth thirty/thirtieth forty/fortieth fifty/fiftieth sixty/sixtieth seventy/seventieth'],
  [80, 10, 'eighty/eightieth ninety/ninetieth'],
  [1, 1, 'uno/primero/primera dos/segundo/segunda tres/tercero/tercera cuatro cinco seis siete ocho nueve diez once'],
  [12, 1, 'doce trece catorce quince dieciseis diecisiete dieciocho diecinueve veinte veintiuno veintidos veintitres'],
  [24, 1, 'veinticuatro veinticinco veintiseis veintisiete veintiocho veintinueve treinta'],
  [1, 1, 'premier deux trois quatre cinq six sept huit neuf dix onze douze treize quatorze quinze seize'],
  [20, 10, 'vingt trente'],
  [1, 1, 'um/primeiro dois tres quatro cinco seis sete oito nove dez onze doze treze catorze quinze dezasseis'],
  [17, 1, 'dezassete dezoito dezanove vinte'],
  [1, 1, 'primo due tre quattro cinque'],
  [20, 1, 'venti ventuno ventidue ventitre ventiquattro venticinque'],
  [30, 10, 'trinta'],
  [1, 1, 'первая/первыи вторая/второи третья/третии четвертая/четвертыи пятая/пятыи'],
];
const ROMAN_ONES = ['', 'i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix'];

const VALUES = new Map<string, number>();
for (const [first, step, names] of COUNTS)
  for (const [index, forms] of names.split(' ').entries())
    for (const form of forms.split('/')) VALUES.set(form, first + index * step);
for (let value = 1; value < 40; value++) VALUES.set('x'.repeat(value / 10) + ROMAN_ONES[value % 10], value);

const AND = ['y', 'e', 'et'];
const isRussian = (word: string): boolean => /^[а-я]/.test(word);

/** The same name with its numbers in digits, or `null` if that changes nothing. */
export function inDigits(words: string[]): string[] | null {
  if (!words.some((word) => VALUES.has(word) || isRussian(word))) return null;
  const changed: string[] = [];
  for (let index = 0; index < words.length; index++) {
    // A lone letter is a numeral only after a name, as in "Pio X".
    const isLetter = words[index].length === 1 && (index < 2 || index < words.length - 1);
    const value = isLetter ? undefined : VALUES.get(words[index]);
    const onesAt = index + (AND.includes(words[index + 1]) ? 2 : 1);
    const ones = value && value % 10 === 0 && words[onesAt]?.length > 1 ? (VALUES.get(words[onesAt]) ?? 10) : 10;
    if (ones < 10) index = onesAt;
    changed.push(value ? String(ones < 10 ? value + ones : value) : words[index]);
  }
  // Russian puts a street's ordinal before its name or after it.
  if (changed.some(isRussian)) changed.sort((first, second) => Number(isRussian(first)) - Number(isRussian(second)));
  return changed.some((word, index) => word !== words[index]) ? changed : null;
}
