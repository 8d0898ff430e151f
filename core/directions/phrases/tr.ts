// The events are model-translated.
import translation from 'osrm-text-instructions/languages/translations/tr.json';
import { readOsrm } from '../osrm.ts';
import type { Phrasebook } from '../phrasebook.ts';

export const phrasebook: Phrasebook = {
  ...readOsrm(translation),
  events: {
    depart: 'Kalkış: {stop}',
    proceed: '{stop} noktasına devam edin',
    arrive: 'Varış: {stop}',
    arriveLeft: 'Varış: {stop}, solda',
    arriveRight: 'Varış: {stop}, sağda',
    wait: 'Bekleme: {time}',
    late: 'Gecikme: {time}',
    service: 'Hizmet süresi: {time}',
    renewal: 'Yükleme veya boşaltma: {time}',
    break: 'Mola: {time}',
    leaveFerry: 'Feribottan inin',
    ahead: '{distance} sonra: {action}',
  },
};
