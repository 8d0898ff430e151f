// The events are model-translated.
import translation from 'osrm-text-instructions/languages/translations/ca.json';
import { readOsrm } from '../osrm.ts';
import type { Phrasebook } from '../phrasebook.ts';

export const phrasebook: Phrasebook = {
  ...readOsrm(translation),
  events: {
    depart: 'Sortida: {stop}',
    proceed: 'Continua fins a {stop}',
    arrive: 'Arribada: {stop}',
    arriveLeft: 'Arribada: {stop}, a l’esquerra',
    arriveRight: 'Arribada: {stop}, a la dreta',
    wait: 'Espera: {time}',
    late: 'Retard: {time}',
    service: 'Temps de servei: {time}',
    renewal: 'Càrrega o descàrrega: {time}',
    break: 'Descans: {time}',
    leaveFerry: 'Surt del ferri',
    ahead: 'D’aquí a {distance}, {action}',
  },
};
