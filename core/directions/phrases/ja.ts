// The events are model-translated.
import translation from 'osrm-text-instructions/languages/translations/ja.json';
import { readOsrm } from '../osrm.ts';
import type { Phrasebook } from '../phrasebook.ts';

export const phrasebook: Phrasebook = {
  ...readOsrm(translation),
  events: {
    depart: '{stop}を出発',
    proceed: '{stop}へ進む',
    arrive: '{stop}に到着',
    arriveLeft: '{stop}に到着（左側）',
    arriveRight: '{stop}に到着（右側）',
    wait: '待機：{time}',
    late: '遅延：{time}',
    service: '作業時間：{time}',
    renewal: '積み込み・荷降ろし：{time}',
    break: '休憩：{time}',
    leaveFerry: 'フェリーを降りる',
    ahead: '{distance}先、{action}',
  },
};
