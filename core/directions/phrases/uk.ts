// The events are model-translated.
import translation from 'osrm-text-instructions/languages/translations/uk.json';
import { readOsrm } from '../osrm.ts';
import type { Phrasebook } from '../phrasebook.ts';

export const phrasebook: Phrasebook = {
  ...readOsrm(translation),
  events: {
    depart: 'Відправлення: {stop}',
    proceed: 'Прямуйте до пункту {stop}',
    arrive: 'Прибуття: {stop}',
    arriveLeft: 'Прибуття: {stop}, ліворуч',
    arriveRight: 'Прибуття: {stop}, праворуч',
    wait: 'Очікування: {time}',
    late: 'Запізнення: {time}',
    service: 'Час обслуговування: {time}',
    renewal: 'Завантаження або розвантаження: {time}',
    break: 'Перерва: {time}',
    leaveFerry: 'Залиште пором',
    ahead: 'Через {distance} {action}',
  },
};
