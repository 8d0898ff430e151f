// Results go to the standard output. Errors, and on a terminal one line of progress, go to the standard error.
import { systemCause } from './errors.ts';

const CLEAR_LINE = '\r\u001b[2K';
const REDRAW_MS = 100;

let drawnAt: number | null = null;

/** A terminal would obey the control characters in a user's text. */
const inert = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, ' ');

export const showsProgress = (): boolean => process.stderr.isTTY === true && process.env.TERM !== 'dumb';

export function showProgress(text: string, done: number): void {
  if (!showsProgress() || (drawnAt !== null && performance.now() - drawnAt < REDRAW_MS)) return;
  drawnAt = performance.now();
  const line = `${String(Math.round(done * 100)).padStart(3)}%  ${inert(text)}`;
  process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
}

function clearProgress(): void {
  if (drawnAt !== null) process.stderr.write(CLEAR_LINE);
  drawnAt = null;
}

export function printLine(text: string): void {
  clearProgress();
  process.stdout.write(`${inert(text)}\n`);
}

export function printError(text: string): void {
  clearProgress();
  process.stderr.write(`${inert(text)}\n`);
}

/** A failed write is heard of only later, perhaps after the command has chosen its exit code. */
export function watchOutput(): void {
  let hasFailed = false;
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // A reader that has seen enough, such as `head`, closes the pipe.
    if (error.code === 'EPIPE' || hasFailed) return;
    hasFailed = true;
    printError(`tournee: Cannot write to the standard output: ${systemCause(error)}.`);
  });
  process.on('exit', () => {
    if (hasFailed) process.exitCode ||= 1;
  });
}

/** The first column is set to the left and the others to the right. */
export function formatTable(rows: string[][]): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const pad = (cell: string, column: number): string => cell[column === 0 ? 'padEnd' : 'padStart'](widths[column]);
  return rows.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}
