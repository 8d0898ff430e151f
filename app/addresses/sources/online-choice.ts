// The online geocoder that was last used on this device. Its key goes into no link, file or backup.
import * as v from 'valibot';
import type { OnlineChoice } from '../../../core/addresses/online/look-up.ts';
import { SERVICES, type ServiceName } from '../../../core/addresses/online/services.ts';
import { withStorage } from '../../i18n/preference.ts';

const KEY = 'tournee.geocoder.v1';
const Stored = v.object({
  service: v.picklist(Object.keys(SERVICES) as ServiceName[]),
  url: v.string(),
  key: v.string(),
  perSecond: v.pipe(v.number(), v.gtValue(0)),
});

export function usualChoice(service: ServiceName): OnlineChoice {
  const { url = '', perSecond } = SERVICES[service];
  return { service, url, key: '', perSecond };
}

export function lastChoice(): OnlineChoice | null {
  return withStorage((storage) => v.parse(Stored, JSON.parse(storage.getItem(KEY) ?? '')));
}

export function rememberChoice(choice: OnlineChoice): void {
  withStorage((storage) => storage.setItem(KEY, JSON.stringify(choice)));
}
