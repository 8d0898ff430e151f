import type { Outcome, Solution } from '../../plan/model/solution.ts';
import { wordBreach, wordUnassigned } from '../../plan/reasons/text.ts';
import { hasErrors } from '../../scenario/faults/index.ts';
import { quoted } from '../../scenario/faults/wording.ts';
import { isFreeFlow } from '../../scenario/traffic.ts';
import type { Scenario } from '../../scenario/types.ts';
import { outputSettings } from '../service/outputs.ts';
import { message } from './message.ts';
import type { Message } from './types.ts';

const MOST_REASONS = 100;

function planMessages(scenario: Scenario, { routes, unassigned, totals }: Solution): Message[] {
  const context = { language: 'en', scenario, timeZone: routes.flatMap(({ stops }) => stops)[0]?.timeZone } as const;
  const broken = routes.flatMap(({ name, breaches }) =>
    breaches.map((breach) => `Route ${quoted(name)} breaks a rule. ${wordBreach(breach, context).text}`),
  );
  const reasons = unassigned.slice(0, MOST_REASONS).map((order) => {
    const { text, remedy } = wordUnassigned(order, context);
    return `Order ${quoted(order.name)} is unassigned. ${text} ${remedy}`.trim();
  });
  const more = unassigned.length - reasons.length;
  if (more > 0) reasons.push(`Unassigned as well: ${more} more, listed with their codes in out_unassigned_stops.`);
  const warnings = [...broken, ...reasons].map((text) => message('Warning', text));
  return totals.orderCount > 0 ? warnings : [message('Error', 'No order could be served.'), ...warnings];
}

function notesOn(scenario: Scenario): Message[] {
  const { saveRouteData, saveOutputLayer, directions } = outputSettings(scenario);
  return [
    isFreeFlow(scenario, scenario.tables.routes) &&
      'Travel times are free-flow times, for empty streets; by day, driving in a city often takes half as long again or more. For realistic times, set traffic to "typical".',
    saveRouteData &&
      'out_route_data holds the inputs as a scenario file and the results as JSON and GeoJSON, in place of a file geodatabase, whose format is closed.',
    saveOutputLayer &&
      'The output layer is a Tournee scenario file (JSON) with its plan, in place of a layer file or package, whose formats are closed.',
    directions &&
      scenario.travelMatrix !== null &&
      'With a travel_matrix there are no streets, so the directions list only the stops.',
  ].flatMap((note) => (note ? message('Informative', note) : []));
}

export function messagesOf(scenario: Scenario, { solution, faults, search }: Outcome): Message[] {
  const told = faults.map((fault) => message(fault.severity === 'error' ? 'Error' : 'Warning', fault.message));
  if (!solution) return hasErrors(faults) ? told : [...told, message('Error', 'Stopped before a plan was found.')];
  const stopped = search?.stopped
    ? [message('Informative', 'Stopped early; this is the best plan found by then.')]
    : [];
  return [...told, ...planMessages(scenario, solution), ...stopped, ...notesOn(scenario)];
}
