// The events are model-translated.
import translation from 'osrm-text-instructions/languages/translations/pl.json';
import { readOsrm } from '../osrm.ts';
import type { Phrasebook } from '../phrasebook.ts';

export const phrasebook: Phrasebook = {
  ...readOsrm(translation),
  events: {
    depart: 'Wyjazd: {stop}',
    proceed: 'Jedź dalej do celu {stop}',
    arrive: 'Przyjazd: {stop}',
    arriveLeft: 'Przyjazd: {stop}, po lewej stronie',
    arriveRight: 'Przyjazd: {stop}, po prawej stronie',
    wait: 'Oczekiwanie: {time}',
    late: 'Spóźnienie: {time}',
    service: 'Czas obsługi: {time}',
    renewal: 'Załadunek lub rozładunek: {time}',
    break: 'Przerwa: {time}',
    leaveFerry: 'Zjedź z promu',
    ahead: 'Za {distance} {action}',
  },
};
