// The events are model-translated.
import grammar from 'osrm-text-instructions/languages/grammar/hu.json';
import translation from 'osrm-text-instructions/languages/translations/hu.json';
import { readOsrm } from '../osrm.ts';
import type { Phrasebook } from '../phrasebook.ts';

export const phrasebook: Phrasebook = {
  ...readOsrm(translation, grammar),
  events: {
    depart: 'Indulás: {stop}',
    proceed: 'Haladjon tovább ide: {stop}',
    arrive: 'Érkezés: {stop}',
    arriveLeft: 'Érkezés: {stop}, a bal oldalon',
    arriveRight: 'Érkezés: {stop}, a jobb oldalon',
    wait: 'Várakozás: {time}',
    late: 'Késés: {time}',
    service: 'Kiszolgálási idő: {time}',
    renewal: 'Be- vagy kirakodás: {time}',
    break: 'Szünet: {time}',
    leaveFerry: 'Hagyja el a kompot',
    ahead: '{distance} múlva {action}',
  },
};
