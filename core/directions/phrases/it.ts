// The events are model-translated.
import translation from 'osrm-text-instructions/languages/translations/it.json';
import { readOsrm } from '../osrm.ts';
import type { Phrasebook } from '../phrasebook.ts';

export const phrasebook: Phrasebook = {
  ...readOsrm(translation),
  events: {
    depart: 'Parti da {stop}',
    proceed: 'Prosegui fino a {stop}',
    arrive: 'Arrivo a {stop}',
    arriveLeft: 'Arrivo a {stop}, sulla sinistra',
    arriveRight: 'Arrivo a {stop}, sulla destra',
    wait: 'Attendi {time}',
    late: 'Ritardo: {time}',
    service: 'Tempo di servizio: {time}',
    renewal: 'Carico o scarico: {time}',
    break: 'Pausa: {time}',
    leaveFerry: 'Scendi dal traghetto',
    ahead: 'Tra {distance}, {action}',
  },
};
