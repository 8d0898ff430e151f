// The events are model-translated.
import translation from 'osrm-text-instructions/languages/translations/pt-PT.json';
import { readOsrm } from '../osrm.ts';
import type { Phrasebook } from '../phrasebook.ts';

export const phrasebook: Phrasebook = {
  ...readOsrm(translation),
  events: {
    depart: 'Parta de {stop}',
    proceed: 'Continue até {stop}',
    arrive: 'Chegada a {stop}',
    arriveLeft: 'Chegada a {stop}, à esquerda',
    arriveRight: 'Chegada a {stop}, à direita',
    wait: 'Aguarde {time}',
    late: 'Atraso: {time}',
    service: 'Tempo de serviço: {time}',
    renewal: 'Carga ou descarga: {time}',
    break: 'Pausa: {time}',
    leaveFerry: 'Saia do ferry',
    ahead: 'A {distance}, {action}',
  },
};
