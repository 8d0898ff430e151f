// Text that is not Unicode: in the code page that the user names, or else in the one that is detected.
import { makeFault } from '../../../scenario/faults/index.ts';
import type { Fault } from '../../../scenario/types.ts';
import { decodeAs, undecodable } from '../decode.ts';
import type { InputFile } from '../types.ts';
import { WESTERN } from './code-pages.ts';
import { detectCodePage } from './detect.ts';
import { EncodingQuestion } from './question.ts';

/** No code page gives more sound UTF-8 than unsound by chance. */
function checkIsNotDamagedUtf8({ name, bytes }: InputFile): void {
  const text = new TextDecoder().decode(bytes);
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  if (count(/[^\p{ASCII}\ufffd]/gu) > count(/\ufffd/g)) throw undecodable(name, text);
}

/** Throws `EncodingQuestion` where the code page is neither given nor clear. */
export async function readCodePage(file: InputFile, given?: string): Promise<{ text: string; notes: Fault[] }> {
  const { name, bytes } = file;
  if (given) {
    const text = decodeAs(given, bytes);
    if (text.includes('\ufffd')) throw undecodable(name, text, given);
    return { text, notes: [] };
  }
  checkIsNotDamagedUtf8(file);
  const { readings, isSure } = await detectCodePage(bytes);
  if (!isSure) throw new EncodingQuestion(name, readings);
  const [{ encoding, preview }] = readings;
  const text = decodeAs(encoding, bytes);
  if (text.includes('\ufffd')) throw undecodable(name, text);
  const note = makeFault('warning', 'encoding-detected', {}, { encoding, value: preview, file: name });
  return { text, notes: encoding === WESTERN ? [] : [note] };
}
