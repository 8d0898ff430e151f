import { CircleHelp, X } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { TABLES } from '../../core/scenario/fields/index.ts';
import { titleOf } from '../forms/fields.ts';
import { fieldHelp, useIsHelpShown } from '../forms/help.ts';
import { RowActions } from '../forms/RowActions.tsx';
import type { RowProps } from '../forms/RowFields.tsx';
import { RowForm } from '../forms/RowForm.tsx';
import { useWantedField } from '../forms/use-wanted-field.ts';
import { useLanguage, useMessages } from '../i18n/react.ts';
import { useSelection } from '../store/index.ts';
import { setFormOpen } from '../store/views.ts';
import { IconButton } from '../ui/Button.tsx';
import { OrderStatus } from './OrderStatus.tsx';

/** The selected row's form, beside or below the list. */
export function Detail({ table, row }: RowProps): ReactNode {
  const t = useMessages().panels;
  const language = useLanguage();
  const isHelpShown = useIsHelpShown();
  const form = useWantedField();
  const element = useRef<HTMLElement>(null);

  // Opened from the list, it takes the focus and gives it back; opened from the map, it leaves it there.
  useEffect(() => {
    const opener = document.activeElement;
    if (useSelection.getState().source !== 'panel' || !(opener instanceof HTMLElement)) return;
    element.current?.focus({ preventScroll: true });
    return () => {
      if (document.activeElement === document.body) opener.focus({ preventScroll: true });
    };
  }, []);

  return (
    <section
      ref={element}
      className="panel-detail"
      aria-label={t.detailsOf({ kind: TABLES[table].rowLabel[language] })}
      tabIndex={-1}
      onKeyDown={(event) => {
        if (event.key !== 'Escape' || !element.current?.contains(event.target as Node)) return;
        event.stopPropagation();
        setFormOpen(false);
      }}
    >
      <div className="panel-detail-head">
        <h2 className="truncate">{titleOf(table, row, { language })}</h2>
        <IconButton
          size="small"
          icon={CircleHelp}
          label={t.explainFields}
          isSelected={isHelpShown}
          onPress={() => fieldHelp.set(isHelpShown ? 'hidden' : 'shown')}
        />
        <RowActions table={table} rows={[row]} />
        <IconButton size="small" icon={X} label={t.closeForm} onPress={() => setFormOpen(false)} />
      </div>
      <div key={row.id} ref={form} className="panel-scroll" data-help={isHelpShown ? 'shown' : 'hidden'}>
        {table === 'orders' && <OrderStatus orderId={row.id} />}
        <RowForm table={table} row={row} />
      </div>
    </section>
  );
}
