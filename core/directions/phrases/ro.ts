// The events are model-translated.
import translation from 'osrm-text-instructions/languages/translations/ro.json';
import { readOsrm } from '../osrm.ts';
import type { Phrasebook } from '../phrasebook.ts';

export const phrasebook: Phrasebook = {
  ...readOsrm(translation),
  events: {
    depart: 'Plecați de la {stop}',
    proceed: 'Continuați până la {stop}',
    arrive: 'Sosire la {stop}',
    arriveLeft: 'Sosire la {stop}, pe stânga',
    arriveRight: 'Sosire la {stop}, pe dreapta',
    wait: 'Așteptați {time}',
    late: 'Întârziere: {time}',
    service: 'Timp de servire: {time}',
    renewal: 'Încărcare sau descărcare: {time}',
    break: 'Pauză: {time}',
    leaveFerry: 'Coborâți de pe feribot',
    ahead: 'După {distance}, {action}',
  },
};
