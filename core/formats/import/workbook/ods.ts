// OpenDocument's .ods. SheetJS does not tell what is hidden in one, and lays out repeated cells without a limit.
import { SaxesParser } from 'saxes';
import type { Cell } from '../../../scenario/types.ts';
import { checkTableSize, IMPORT_LIMITS, refusal } from '../refusals.ts';
import { isoText, numberCell } from './shown.ts';
import { emptyTab, setCell, type Tab } from './tab.ts';

type Attributes = Record<string, string | undefined>;

const CELLS = ['table:table-cell', 'table:covered-table-cell'];
/** Comments and drawings have paragraphs too. */
const ASIDE = /^(office:annotation$|draw:|table:(shapes|tracked-changes|dde-links)$)/;
const LONGEST_PADDING = 100;
/** A few bytes can repeat a cell over a whole sheet. No other format fits more than this into its limit. */
const MOST_CELLS = 5_000_000;

const countOf = (given: string | undefined): number => Math.max(1, Math.floor(Number(given)) || 1);

function cellOf(attributes: Attributes, shown: string): Cell {
  const type = attributes['office:value-type'];
  const [value, iso] = [attributes['office:value'], attributes[`office:${type}-value`]];
  if (attributes['calcext:value-type'] === 'error') return shown || '#VALUE!';
  if (type === 'boolean' && iso) return iso === 'true';
  if ((type === 'date' || type === 'time') && iso) return isoText(iso);
  if (type !== 'string' && value) return numberCell(Number(value), shown);
  return shown || iso || null;
}

/** An empty text is a result where the cell says that it is one, or has a paragraph for it. */
function lacksResult(attributes: Attributes, cell: Cell, paragraphs: string[]): boolean {
  return cell === null && paragraphs.length === 0 && attributes['office:value-type'] !== 'string';
}

/** Only within the limits: a sheet ends with a million rows that are alike. */
function hide(lines: Set<number>, attributes: Attributes, first: number, count: number, limit: number): void {
  if ((attributes['table:visibility'] ?? 'visible') === 'visible') return;
  for (let line = first; line < Math.min(first + count, limit); line++) lines.add(line);
}

export function odsTabs(file: string, xml: string): Tab[] {
  const tabs: Tab[] = [];
  const hiddenStyles = new Set<string | undefined>();
  /** By the name of a number format or of a cell's style. Some writers leave the zeros out of the text. */
  const leastDigits = new Map<string | undefined, number | undefined>();
  let tab = emptyTab('', true);
  let style: string | undefined;
  let paragraphs: string[] = [];
  let [row, rows, column, styledColumns, cellCount, asideDepth] = [0, 1, 0, 0, 0, 0];
  let isInParagraph = false;

  const write = (text: string): void => {
    if (isInParagraph && asideDepth === 0) paragraphs[paragraphs.length - 1] += text;
  };
  const place = (attributes: Attributes, columns: number): void => {
    const text = paragraphs.join('\n');
    const digits = leastDigits.get(attributes['table:style-name'] ?? '') ?? 0;
    let cell = cellOf(attributes, text === attributes['office:value'] ? text.padStart(digits, '0') : text);
    const formula = attributes['table:formula'];
    if (formula && lacksResult(attributes, cell, paragraphs)) {
      cell = formula.replace(/^(\w+:)?=?/, '=').replace(/\[\.|\]|(?<=:)\./g, '');
      tab.formulas.add(cell);
    }
    if (cell === null) return;
    cellCount += rows * columns;
    checkTableSize(file, cellCount > MOST_CELLS ? Infinity : row + rows, column + columns);
    for (let down = 0; down < rows; down++)
      for (let across = 0; across < columns; across++) setCell(tab, row + down, column + across, cell);
    const [high, wide] = ['rows', 'columns'].map((way) => countOf(attributes[`table:number-${way}-spanned`]));
    if (high * wide > 1) tab.merges.push({ top: row, left: column, bottom: row + high - 1, right: column + wide - 1 });
  };

  const parser = new SaxesParser();
  parser.on('text', write);
  parser.on('cdata', write);
  parser.on('opentag', ({ name, attributes }) => {
    if (asideDepth > 0 || ASIDE.test(name)) asideDepth++;
    else if (CELLS.includes(name)) paragraphs = [];
    else if (name === 'text:p') {
      paragraphs.push('');
      isInParagraph = true;
    } else if (name === 'text:s') write(' '.repeat(Math.min(LONGEST_PADDING, countOf(attributes['text:c']))));
    else if (name === 'text:tab' || name === 'text:line-break') write(name === 'text:tab' ? '\t' : '\n');
    else if (name === 'table:table-row') {
      [column, rows] = [0, countOf(attributes['table:number-rows-repeated'])];
      hide(tab.hiddenRows, attributes, row, rows, IMPORT_LIMITS.rows);
    } else if (name === 'table:table-column') {
      const columns = countOf(attributes['table:number-columns-repeated']);
      hide(tab.hiddenColumns, attributes, styledColumns, columns, IMPORT_LIMITS.columns);
      styledColumns += columns;
    } else if (name === 'table:table') {
      tab = emptyTab(attributes['table:name'] ?? '', hiddenStyles.has(attributes['table:style-name'] ?? ''));
      tabs.push(tab);
      [row, styledColumns] = [0, 0];
    } else if (name === 'style:style' || name === 'number:number-style') {
      style = attributes['style:name'];
      leastDigits.set(style, leastDigits.get(attributes['style:data-style-name'] ?? ''));
    } else if (name === 'number:number' && !leastDigits.get(style))
      leastDigits.set(style, Math.min(LONGEST_PADDING, countOf(attributes['number:min-integer-digits'])));
    else if (name === 'style:table-properties' && attributes['table:display'] === 'false') hiddenStyles.add(style);
    else if (name === 'office:text' || name === 'office:presentation')
      throw refusal(file, 'wrong-kind', { kind: 'OpenDocument' });
  });
  parser.on('closetag', ({ name, attributes }) => {
    if (asideDepth > 0) asideDepth--;
    else if (name === 'text:p') isInParagraph = false;
    else if (name === 'table:table-row') row += rows;
    else if (CELLS.includes(name)) {
      const columns = countOf(attributes['table:number-columns-repeated']);
      if (name === CELLS[0] && !tab.isHidden) place(attributes, columns);
      column += columns;
    }
  });
  parser.write(xml).close();
  return tabs;
}
