import { inEveryLanguage } from '../../i18n/labels.ts';
import { modeFaultCause } from '../modes/faults.ts';
import { resolveTravelMode } from '../modes/resolve.ts';
import type { TravelMode } from '../road-settings.ts';
import { included } from './rows.ts';
import type { Survey } from './survey.ts';

/** The scenario's mode first. Routes whose modes come to the same share one, since each costs a matrix. */
export function compileModes({ scenario, tables, faults }: Survey): { modes: TravelMode[]; modeOfRoute: number[] } {
  const general = resolveTravelMode(scenario);
  for (const fault of general.faults) faults.push(fault);
  const modes = [general.mode];
  const signature = (mode: TravelMode): string => JSON.stringify({ ...mode, name: '' });
  const signatures = [signature(general.mode)];
  const indexOfText = new Map<string, number>();
  const modeOfRoute = included(tables.routes).map((row) => {
    const text = row.values.TravelMode;
    if (text === null) return 0;
    const known = indexOfText.get(text);
    if (known !== undefined) return known;
    const own = resolveTravelMode(scenario, text);
    const inherited = new Set(general.faults.map((fault) => fault.message));
    for (const fault of own.faults.filter(({ message }) => !inherited.has(message))) {
      const causes = inEveryLanguage((language) => modeFaultCause(fault, language) ?? '');
      row.report(fault.severity, 'TravelMode', 'route-mode', causes);
    }
    if (!signatures.includes(signature(own.mode))) {
      signatures.push(signature(own.mode));
      modes.push(own.mode);
    }
    const index = signatures.indexOf(signature(own.mode));
    // A faulty mode is resolved again for each route, so that each is named.
    if (!row.isFaulty('TravelMode')) indexOfText.set(text, index);
    return index;
  });
  return { modes, modeOfRoute };
}
