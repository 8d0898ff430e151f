import { CalendarPlus, Columns2, Copy, Ellipsis, Pencil, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { StoredDay } from '../../core/formats/backup/types.ts';
import { useFormats, useMessages } from '../i18n/react.ts';
import { closeDialog } from '../store/index.ts';
import { IconButton } from '../ui/Button.tsx';
import { Menu, MenuItem, MenuSeparator } from '../ui/Menu.tsx';
import { Badge } from '../ui/Notice.tsx';
import { TextField } from '../ui/TextField.tsx';
import { deleteWithUndo, duplicateDay, renameDay, startNextDay, titleOf, withDay } from './actions.ts';
import { currentDay, openDay } from './open-day.ts';
import type { Summary } from './records.ts';
import { useShelf } from './shelf.ts';

const DEVICE_ZONE = new Intl.DateTimeFormat().resolvedOptions().timeZone;

export function DayRow({ summary, onCompare }: { summary: Summary; onCompare(day: StoredDay): void }): ReactNode {
  const t = useMessages().library;
  const { dateTime } = useFormats();
  const [isRenaming, setRenaming] = useState(false);
  const isRefused = useShelf(({ problem, unsaved }) => problem !== null && unsaved.has(summary.id));
  const isOpen = summary.id === currentDay().id;
  const act = (use: (day: StoredDay) => unknown) => (): void => void withDay(summary.id, use);
  const open = act((day) => {
    if (!isOpen) openDay(day);
    closeDialog();
  });
  const rename = (name: string): void => {
    setRenaming(false);
    void withDay(summary.id, (day) => renameDay(day, name.trim()));
  };
  return (
    <li className="library-row">
      {isRenaming ? (
        <TextField label={t.name} hideLabel autoFocus value={summary.name} onCommit={rename} />
      ) : (
        <button type="button" className="library-open" onClick={open}>
          <strong className="truncate">{titleOf(summary)}</strong>
          <span className="muted small">
            {t.contents({ orders: summary.orders, routes: summary.routes })} ·{' '}
            {summary.reported > 0 && `${t.reported({ count: summary.reported })} · `}
            {dateTime(summary.savedAt, DEVICE_ZONE)}
          </span>
        </button>
      )}
      {isRefused && <Badge tone="danger">{t.notSaved}</Badge>}
      {isOpen && <Badge tone="info">{t.onScreen}</Badge>}
      <IconButton icon={Pencil} label={t.rename} isSelected={isRenaming} onPress={() => setRenaming(!isRenaming)} />
      <Menu trigger={<IconButton icon={Ellipsis} label={t.actionsFor({ name: titleOf(summary) })} />}>
        <MenuItem icon={Copy} label={t.duplicate} onAction={act(duplicateDay)} />
        <MenuItem icon={CalendarPlus} label={t.tomorrow} onAction={act(startNextDay)} />
        {!isOpen && <MenuItem icon={Columns2} label={t.compare} onAction={act(onCompare)} />}
        <MenuSeparator />
        <MenuItem icon={Trash2} label={t.remove} onAction={act(deleteWithUndo)} />
      </Menu>
    </li>
  );
}
