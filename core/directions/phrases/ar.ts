// The events are model-translated.
import translation from 'osrm-text-instructions/languages/translations/ar.json';
import { readOsrm } from '../osrm.ts';
import type { Phrasebook } from '../phrasebook.ts';

export const phrasebook: Phrasebook = {
  ...readOsrm(translation),
  events: {
    depart: 'انطلق من {stop}',
    proceed: 'تابع إلى {stop}',
    arrive: 'الوصول إلى {stop}',
    arriveLeft: 'الوصول إلى {stop}، على اليسار',
    arriveRight: 'الوصول إلى {stop}، على اليمين',
    wait: 'الانتظار: {time}',
    late: 'التأخير: {time}',
    service: 'مدة الخدمة: {time}',
    renewal: 'إعادة التحميل أو التفريغ: {time}',
    break: 'استراحة: {time}',
    leaveFerry: 'غادر العبّارة',
    ahead: 'بعد {distance}، {action}',
  },
};

// The package's phrase has the wrong placeholder; this one is model-translated.
phrasebook.actions.forkCentre.towards = 'تابع مباشرة نحو {destination}';
