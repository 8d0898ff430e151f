// The events are model-translated.
import translation from 'osrm-text-instructions/languages/translations/es.json';
import { readOsrm } from '../osrm.ts';
import type { Phrasebook } from '../phrasebook.ts';

export const phrasebook: Phrasebook = {
  ...readOsrm(translation),
  events: {
    depart: 'Sal de {stop}',
    proceed: 'Continúa hasta {stop}',
    arrive: 'Llegada a {stop}',
    arriveLeft: 'Llegada a {stop}, a la izquierda',
    arriveRight: 'Llegada a {stop}, a la derecha',
    wait: 'Espera {time}',
    late: 'Retraso: {time}',
    service: 'Tiempo de servicio: {time}',
    renewal: 'Carga o descarga: {time}',
    break: 'Descanso: {time}',
    leaveFerry: 'Baja del ferri',
    ahead: 'En {distance}, {action}',
  },
};
