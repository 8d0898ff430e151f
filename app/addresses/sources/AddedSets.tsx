import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { AddedSet } from '../../../core/formats/address-sources/add.ts';
import type { AddressSet } from '../../../core/roads/region/types.ts';
import { useMessages } from '../../i18n/react.ts';
import { IconButton } from '../../ui/Button.tsx';
import { Notice } from '../../ui/Notice.tsx';

export function AddedNotice({ set }: { set: AddedSet }): ReactNode {
  const t = useMessages().numbers;
  const { name, holds, count, outside, unreadable, firstUnreadable } = set;
  return (
    <Notice tone={unreadable > 0 ? 'warning' : 'success'}>
      {t.added({ name, what: t.holds[holds]({ count }) })} {outside > 0 && t.outside({ count: outside })}{' '}
      {unreadable > 0 && t.unreadable({ count: unreadable, row: firstUnreadable })}
    </Notice>
  );
}

export function AddedSets({ sets, onRemove }: { sets: AddressSet[]; onRemove(name: string): void }): ReactNode {
  const t = useMessages().numbers;
  if (sets.length === 0) return null;
  return (
    <section className="numbers-way" aria-label={t.sets}>
      <h3>{t.sets}</h3>
      <ul className="numbers-sets">
        {sets.map(({ name, holds, count, credit }) => (
          <li key={name}>
            <div>
              <strong>{name}</strong> · {t.holds[holds]({ count })}
              <p className="muted small">{credit}</p>
            </div>
            <IconButton icon={Trash2} label={t.remove({ name })} onPress={() => onRemove(name)} />
          </li>
        ))}
      </ul>
    </section>
  );
}
