// The events are model-translated.
import translation from 'osrm-text-instructions/languages/translations/id.json';
import { readOsrm } from '../osrm.ts';
import type { Phrasebook } from '../phrasebook.ts';

export const phrasebook: Phrasebook = {
  ...readOsrm(translation),
  events: {
    depart: 'Berangkat dari {stop}',
    proceed: 'Lanjutkan ke {stop}',
    arrive: 'Tiba di {stop}',
    arriveLeft: 'Tiba di {stop}, di sebelah kiri',
    arriveRight: 'Tiba di {stop}, di sebelah kanan',
    wait: 'Tunggu {time}',
    late: 'Terlambat {time}',
    service: 'Waktu layanan: {time}',
    renewal: 'Muat atau bongkar: {time}',
    break: 'Istirahat: {time}',
    leaveFerry: 'Turun dari feri',
    ahead: 'Dalam {distance}, {action}',
  },
};
