import type { ReactNode } from 'react';
import type { ReadyEntry } from '../../../core/areas/catalogue.ts';
import { useFormats, useMessages } from '../../i18n/react.ts';
import { Button } from '../../ui/Button.tsx';

export function HostRegions({
  entries,
  onTake,
}: {
  entries: ReadyEntry[];
  onTake(entry: ReadyEntry): void;
}): ReactNode {
  const [t, formats] = [useMessages().regions, useFormats()];
  if (entries.length === 0) return null;
  return (
    <section className="stack" aria-labelledby="regions-offered">
      <h3 id="regions-offered">{t.offered}</h3>
      <ul className="regions-list">
        {entries.map((entry) => (
          <li key={entry.file} className="regions-row">
            <div>
              <strong className="truncate">{entry.name}</strong>
              <span className="muted small">
                {entry.bytes !== undefined && `${formats.bytes(entry.bytes)} · `}
                {new URL(entry.file).host}
              </span>
            </div>
            <Button size="small" aria-label={t.take({ name: entry.name })} onPress={() => onTake(entry)}>
              {t.download}
            </Button>
          </li>
        ))}
      </ul>
    </section>
  );
}
