// The events are model-translated.
import translation from 'osrm-text-instructions/languages/translations/nl.json';
import { readOsrm } from '../osrm.ts';
import type { Phrasebook } from '../phrasebook.ts';

export const phrasebook: Phrasebook = {
  ...readOsrm(translation),
  events: {
    depart: 'Vertrek van {stop}',
    proceed: 'Ga verder naar {stop}',
    arrive: 'Aankomst bij {stop}',
    arriveLeft: 'Aankomst bij {stop}, aan de linkerkant',
    arriveRight: 'Aankomst bij {stop}, aan de rechterkant',
    wait: 'Wacht {time}',
    late: 'Vertraging: {time}',
    service: 'Servicetijd: {time}',
    renewal: 'Laden of lossen: {time}',
    break: 'Pauze: {time}',
    leaveFerry: 'Verlaat de veerboot',
    ahead: 'Over {distance}, {action}',
  },
};
