// The events are model-translated.
import translation from 'osrm-text-instructions/languages/translations/pt-BR.json';
import { readOsrm } from '../osrm.ts';
import type { Phrasebook } from '../phrasebook.ts';

export const phrasebook: Phrasebook = {
  ...readOsrm(translation),
  events: {
    depart: 'Saia de {stop}',
    proceed: 'Continue até {stop}',
    arrive: 'Chegada a {stop}',
    arriveLeft: 'Chegada a {stop}, à esquerda',
    arriveRight: 'Chegada a {stop}, à direita',
    wait: 'Aguarde {time}',
    late: 'Atraso: {time}',
    service: 'Tempo de atendimento: {time}',
    renewal: 'Carga ou descarga: {time}',
    break: 'Intervalo: {time}',
    leaveFerry: 'Saia da balsa',
    ahead: 'Em {distance}, {action}',
  },
};
