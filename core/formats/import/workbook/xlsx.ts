// Excel's .xlsx, made safe for the library that parses it.
import { strFromU8, strToU8, type Unzipped, zipSync } from 'fflate';
import { refusal } from '../refusals.ts';
import { excelTabs } from './excel.ts';
import { isoText } from './shown.ts';
import type { Tab } from './tab.ts';

const ISO_CELL =
  /(<(?:\w+:)?c\s[^<>]*?\bt=)["']d["']([^<>/]*>(?:\s*<(?:\w+:)?f\b[^<>]*>(?:[^<>]*<\/(?:\w+:)?f>)?)?\s*<(?:\w+:)?v>)([^<>]*)/g;
const HIDING = /hidden=["'](1|true)|(ht|width)=["']0(\.0*)?["']/;
const FORMULA = /<(\w+:)?f[\s/>]/;
const SHEET_END = /<\/(\w+:)?worksheet\s*>|<(\w+:)?worksheet\b[^<>]*\/>/;
/** The library lays out one entry for each column that a width is given for. */
const FAR_COLUMN = /(<(?:\w+:)?col\s[^<>]*?\bmax=["'])\d{4,}/g;
/** Looks, notes and pictures: none holds a value, and each is one more part that could fail to parse. */
const UNUSED_PART = /^xl\/(theme|drawings|charts|pivot\w+|\w+sheets\/_rels)\//;

/** An ISO date becomes text here, since the library would move it by its time zone. */
function preparedSheet(file: string, xml: string): string {
  // The library would take a sheet that is cut off for an empty one.
  if (!SHEET_END.test(xml.slice(-2000))) throw refusal(file, 'broken-workbook');
  return xml
    .replace(ISO_CELL, (_, start, middle, iso) => `${start}"str"${middle}${isoText(iso.trim())}`)
    .replace(FAR_COLUMN, (_, start) => `${start}999`);
}

export function xlsxTabs(file: string, given: Unzipped): Tab[] {
  const parts: Unzipped = {};
  let [mayHide, mayHaveFormulas] = [false, false];
  for (const [path, bytes] of Object.entries(given)) {
    if (/^xl\/worksheets\/[^/]+$/.test(path)) {
      const xml = strFromU8(bytes);
      const prepared = preparedSheet(file, xml);
      parts[path] = prepared === xml ? bytes : strToU8(prepared);
      mayHide ||= HIDING.test(xml);
      mayHaveFormulas ||= FORMULA.test(xml);
    } else if (!UNUSED_PART.test(path)) parts[path] = bytes;
  }
  const asksToRecalculate = /fullCalcOnLoad=["'](1|true)/.test(strFromU8(parts['xl/workbook.xml']));
  // Packed again, so that the library meets only parts whose size has been checked.
  return excelTabs(file, zipSync(parts, { level: 0 }), { mayHide, mayHaveFormulas, asksToRecalculate });
}
