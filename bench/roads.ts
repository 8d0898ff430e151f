// The router's stages and targets, beside OSRM 5.27's figures for one thread of a like machine.
// Usage: roads.ts [PART...]. Each part runs in a process of its own, so that it starts cold and its memory is its own.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { agreementFigures } from './roads/agreement.ts';
import { kerbFigures } from './roads/kerbs.ts';
import { DATA, type Figure } from './roads/measure.ts';
import { largeDayFigures, portoFigures } from './roads/porto.ts';
import { cornerFigures, demoFigures } from './roads/regions.ts';

const PARTS: Record<string, { measure(): Promise<Figure[]>; needsData: boolean }> = {
  porto: { measure: portoFigures, needsData: true },
  agreement: { measure: agreementFigures, needsData: true },
  kerbs: { measure: kerbFigures, needsData: true },
  demo: { measure: demoFigures, needsData: false },
  large: { measure: largeDayFigures, needsData: true },
  corner: { measure: cornerFigures, needsData: false },
};

const ALONE = '--alone';

function printRow({ what, measured, cpu = '', target = '', osrm = '' }: Figure): void {
  console.log(`${what.padEnd(62)}${measured.padEnd(20)}${cpu.padEnd(9)}${target.padEnd(15)}${osrm}`.trimEnd());
}

const [, script, ...names] = process.argv;
if (names[0] === ALONE) (await PARTS[names[1]].measure()).forEach(printRow);
else {
  printRow({ what: 'What', measured: 'Measured', cpu: 'CPU', target: 'Target', osrm: 'OSRM' });
  for (const name of names.length > 0 ? names : Object.keys(PARTS)) {
    if (!Object.hasOwn(PARTS, name)) throw new Error(`No part "${name}". Expected ${Object.keys(PARTS).join(', ')}.`);
    if (PARTS[name].needsData && !existsSync(DATA)) console.log(`${name} is skipped: ../shared/data is not there.`);
    else execFileSync(process.execPath, [...process.execArgv, script, ALONE, name], { stdio: 'inherit' });
  }
}
