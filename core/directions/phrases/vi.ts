// The events are model-translated.
import translation from 'osrm-text-instructions/languages/translations/vi.json';
import { readOsrm } from '../osrm.ts';
import type { Phrasebook } from '../phrasebook.ts';

export const phrasebook: Phrasebook = {
  ...readOsrm(translation),
  events: {
    depart: 'Khởi hành từ {stop}',
    proceed: 'Đi tiếp đến {stop}',
    arrive: 'Đến {stop}',
    arriveLeft: 'Đến {stop}, ở bên trái',
    arriveRight: 'Đến {stop}, ở bên phải',
    wait: 'Chờ {time}',
    late: 'Trễ {time}',
    service: 'Thời gian phục vụ: {time}',
    renewal: 'Xếp hoặc dỡ hàng: {time}',
    break: 'Nghỉ: {time}',
    leaveFerry: 'Rời phà',
    ahead: 'Sau {distance}, {action}',
  },
};
