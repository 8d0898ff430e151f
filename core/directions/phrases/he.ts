// The events are model-translated.
import translation from 'osrm-text-instructions/languages/translations/he.json';
import { readOsrm } from '../osrm.ts';
import type { Phrasebook } from '../phrasebook.ts';

export const phrasebook: Phrasebook = {
  ...readOsrm(translation),
  events: {
    depart: 'יציאה: {stop}',
    proceed: 'המשך אל {stop}',
    arrive: 'הגעה אל {stop}',
    arriveLeft: 'הגעה אל {stop}, בצד שמאל',
    arriveRight: 'הגעה אל {stop}, בצד ימין',
    wait: 'המתנה: {time}',
    late: 'איחור: {time}',
    service: 'זמן שירות: {time}',
    renewal: 'העמסה או פריקה: {time}',
    break: 'הפסקה: {time}',
    leaveFerry: 'רד מהמעבורת',
    ahead: 'בעוד {distance}, {action}',
  },
};
