// Excel's old binary .xls.
import { CFB, set_cptable } from '@e965/xlsx';
import * as codePages from '@e965/xlsx/dist/cpexcel.full.mjs';
import { refusal } from '../refusals.ts';
import type { InputFile } from '../types.ts';
import { excelTabs } from './excel.ts';
import { hasLoopingChain } from './sector-chains.ts';
import type { Tab } from './tab.ts';

// Before 1997, text was kept in the code page of the machine.
set_cptable(codePages);

/** Word's files share the container, and so does an .xlsx with a password. */
export function xlsTabs({ name, bytes }: InputFile): Tab[] {
  if (hasLoopingChain(bytes)) throw refusal(name, 'broken-workbook');
  const container = CFB.read(bytes, { type: 'array' });
  if (CFB.find(container, 'EncryptedPackage')) throw refusal(name, 'locked-workbook');
  if (!CFB.find(container, 'Workbook') && !CFB.find(container, 'Book'))
    throw refusal(name, 'wrong-kind', { kind: 'Microsoft Office' });
  return excelTabs(name, bytes);
}
