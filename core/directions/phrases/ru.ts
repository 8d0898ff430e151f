// The events are model-translated.
import grammar from 'osrm-text-instructions/languages/grammar/ru.json';
import translation from 'osrm-text-instructions/languages/translations/ru.json';
import { readOsrm } from '../osrm.ts';
import type { Phrasebook } from '../phrasebook.ts';

export const phrasebook: Phrasebook = {
  ...readOsrm(translation, grammar),
  events: {
    depart: 'Отправление: {stop}',
    proceed: 'Следуйте до пункта {stop}',
    arrive: 'Прибытие: {stop}',
    arriveLeft: 'Прибытие: {stop}, слева',
    arriveRight: 'Прибытие: {stop}, справа',
    wait: 'Ожидание: {time}',
    late: 'Опоздание: {time}',
    service: 'Время обслуживания: {time}',
    renewal: 'Погрузка или разгрузка: {time}',
    break: 'Перерыв: {time}',
    leaveFerry: 'Покиньте паром',
    ahead: 'Через {distance} {action}',
  },
};
