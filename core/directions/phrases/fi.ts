// The events are model-translated.
import translation from 'osrm-text-instructions/languages/translations/fi.json';
import { readOsrm } from '../osrm.ts';
import type { Phrasebook } from '../phrasebook.ts';

export const phrasebook: Phrasebook = {
  ...readOsrm(translation),
  events: {
    depart: 'Lähtö: {stop}',
    proceed: 'Jatka kohteeseen {stop}',
    arrive: 'Saapuminen: {stop}',
    arriveLeft: 'Saapuminen: {stop}, vasemmalla',
    arriveRight: 'Saapuminen: {stop}, oikealla',
    wait: 'Odotus: {time}',
    late: 'Myöhässä: {time}',
    service: 'Palveluaika: {time}',
    renewal: 'Lastaus tai purku: {time}',
    break: 'Tauko: {time}',
    leaveFerry: 'Poistu lautalta',
    ahead: '{distance} päästä {action}',
  },
};
