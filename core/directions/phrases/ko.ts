// The events are model-translated.
import translation from 'osrm-text-instructions/languages/translations/ko.json';
import { readOsrm } from '../osrm.ts';
import type { Phrasebook } from '../phrasebook.ts';

export const phrasebook: Phrasebook = {
  ...readOsrm(translation),
  events: {
    depart: '{stop}에서 출발',
    proceed: '{stop}까지 계속 이동',
    arrive: '{stop}에 도착',
    arriveLeft: '{stop}에 도착 (왼쪽)',
    arriveRight: '{stop}에 도착 (오른쪽)',
    wait: '대기: {time}',
    late: '지연: {time}',
    service: '서비스 시간: {time}',
    renewal: '상차 또는 하차: {time}',
    break: '휴식: {time}',
    leaveFerry: '페리에서 내리세요',
    ahead: '{distance} 앞에서 {action}',
  },
};
