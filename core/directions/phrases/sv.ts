// The events are model-translated.
import translation from 'osrm-text-instructions/languages/translations/sv.json';
import { readOsrm } from '../osrm.ts';
import type { Phrasebook } from '../phrasebook.ts';

export const phrasebook: Phrasebook = {
  ...readOsrm(translation),
  events: {
    depart: 'Kör från {stop}',
    proceed: 'Fortsätt till {stop}',
    arrive: 'Ankomst till {stop}',
    arriveLeft: 'Ankomst till {stop}, på vänster sida',
    arriveRight: 'Ankomst till {stop}, på höger sida',
    wait: 'Vänta {time}',
    late: 'Försening: {time}',
    service: 'Servicetid: {time}',
    renewal: 'Lastning eller lossning: {time}',
    break: 'Ta rast: {time}',
    leaveFerry: 'Kör av färjan',
    ahead: 'Om {distance}, {action}',
  },
};
