import type { ReactNode } from 'react';
import type { OnlineChoice } from '../../../core/addresses/online/look-up.ts';
import { SERVICES } from '../../../core/addresses/online/services.ts';
import { useMessages } from '../../i18n/react.ts';
import { Select } from '../../ui/Select.tsx';
import { TextField } from '../../ui/TextField.tsx';
import { usualChoice } from './online-choice.ts';

const RATES = [1, 2, 5, 10, 25].map((rate) => ({ value: String(rate), label: String(rate) }));

export function OnlineFields({
  choice,
  onChange,
}: {
  choice: OnlineChoice;
  onChange(choice: OnlineChoice): void;
}): ReactNode {
  const t = useMessages().online;
  const services = [
    { value: 'geoplateforme', label: t.geoplateforme },
    { value: 'photon', label: 'Photon' },
    { value: 'pelias', label: 'Pelias' },
    { value: 'nominatim', label: 'Nominatim' },
  ] as const;
  return (
    <>
      <Select
        label={t.service}
        value={choice.service}
        options={services}
        onChange={(service) => onChange(usualChoice(service))}
      />
      {!SERVICES[choice.service].url && (
        <>
          <TextField
            label={t.server}
            description={t.serverHelp}
            type="url"
            value={choice.url}
            onChange={(url) => onChange({ ...choice, url: url.trim() })}
          />
          <TextField
            label={t.key}
            description={t.keyHelp}
            type="password"
            value={choice.key}
            onChange={(key) => onChange({ ...choice, key: key.trim() })}
          />
          <Select
            label={t.rate}
            value={String(choice.perSecond)}
            options={RATES}
            onChange={(rate) => onChange({ ...choice, perSecond: Number(rate) })}
          />
        </>
      )}
    </>
  );
}
