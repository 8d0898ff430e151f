// The events are model-translated.
import translation from 'osrm-text-instructions/languages/translations/de.json';
import { readOsrm } from '../osrm.ts';
import type { Phrasebook } from '../phrasebook.ts';

export const phrasebook: Phrasebook = {
  ...readOsrm(translation),
  events: {
    depart: 'Abfahrt von {stop}',
    proceed: 'Weiter zu {stop}',
    arrive: 'Ankunft bei {stop}',
    arriveLeft: 'Ankunft bei {stop}, auf der linken Seite',
    arriveRight: 'Ankunft bei {stop}, auf der rechten Seite',
    wait: 'Wartezeit: {time}',
    late: 'Verspätung: {time}',
    service: 'Servicezeit: {time}',
    renewal: 'Be- oder Entladen: {time}',
    break: 'Pause: {time}',
    leaveFerry: 'Fähre verlassen',
    ahead: 'In {distance}: {action}',
  },
};
