// The events are model-translated.
import translation from 'osrm-text-instructions/languages/translations/no.json';
import { readOsrm } from '../osrm.ts';
import type { Phrasebook } from '../phrasebook.ts';

export const phrasebook: Phrasebook = {
  ...readOsrm(translation),
  events: {
    depart: 'Kjør fra {stop}',
    proceed: 'Fortsett til {stop}',
    arrive: 'Ankomst til {stop}',
    arriveLeft: 'Ankomst til {stop}, på venstre side',
    arriveRight: 'Ankomst til {stop}, på høyre side',
    wait: 'Vent {time}',
    late: 'Forsinkelse: {time}',
    service: 'Servicetid: {time}',
    renewal: 'Lasting eller lossing: {time}',
    break: 'Ta pause: {time}',
    leaveFerry: 'Kjør av fergen',
    ahead: 'Om {distance}, {action}',
  },
};
