// The events are model-translated.
import grammar from 'osrm-text-instructions/languages/grammar/da.json';
import translation from 'osrm-text-instructions/languages/translations/da.json';
import { readOsrm } from '../osrm.ts';
import type { Phrasebook } from '../phrasebook.ts';

export const phrasebook: Phrasebook = {
  ...readOsrm(translation, grammar),
  events: {
    depart: 'Kør fra {stop}',
    proceed: 'Fortsæt til {stop}',
    arrive: 'Ankomst til {stop}',
    arriveLeft: 'Ankomst til {stop}, på venstre side',
    arriveRight: 'Ankomst til {stop}, på højre side',
    wait: 'Vent {time}',
    late: 'Forsinkelse: {time}',
    service: 'Servicetid: {time}',
    renewal: 'Læsning eller losning: {time}',
    break: 'Hold pause: {time}',
    leaveFerry: 'Forlad færgen',
    ahead: 'Om {distance}, {action}',
  },
};
