// The events are model-translated.
import translation from 'osrm-text-instructions/languages/translations/zh-Hans.json';
import { readOsrm } from '../osrm.ts';
import type { Phrasebook } from '../phrasebook.ts';

export const phrasebook: Phrasebook = {
  ...readOsrm(translation),
  events: {
    depart: '从{stop}出发',
    proceed: '继续前往{stop}',
    arrive: '到达{stop}',
    arriveLeft: '到达{stop}，在左侧',
    arriveRight: '到达{stop}，在右侧',
    wait: '等待{time}',
    late: '迟到{time}',
    service: '服务时间：{time}',
    renewal: '装货或卸货：{time}',
    break: '休息{time}',
    leaveFerry: '驶离渡轮',
    ahead: '{distance}后，{action}',
  },
};
