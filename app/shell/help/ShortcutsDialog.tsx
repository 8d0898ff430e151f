import type { ReactNode } from 'react';
import { useMessages } from '../../i18n/react.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { COMMAND_KEY } from '../input/shortcuts.ts';

const ARROWS = '← ↑ → ↓';

export function ShortcutsDialog({ onClose }: { onClose(): void }): ReactNode {
  const t = useMessages().shell;
  const { keys, keyNames: names } = t;
  const groups: Record<keyof typeof t.keyGroups, [action: string, keys: string][]> = {
    anywhere: [
      [keys.solve, COMMAND_KEY + names.enter],
      [t.undo, `${COMMAND_KEY}Z`],
      [t.redo, `${COMMAND_KEY}Y`],
      [keys.paste, `${COMMAND_KEY}V`],
      [keys.escape, names.escape],
    ],
    map: [
      [keys.pan, ARROWS],
      [keys.zoom, '+ −'],
      [keys.mark, names.enter],
      [keys.add, `${names.shift}+${names.click}`],
      [keys.remove, names.del],
    ],
    timeline: [
      [keys.choose, ARROWS],
      [keys.carry, names.space],
      [keys.list, names.enter],
      [keys.unassign, names.del],
    ],
  };
  return (
    <Dialog title={t.shortcuts} onClose={onClose}>
      <div className="stack">
        {Object.entries(groups).map(([group, rows]) => (
          <table key={group} className="desk-table">
            <caption>{t.keyGroups[group as keyof typeof groups]}</caption>
            <tbody>
              {rows.map(([action, pressed]) => (
                <tr key={action}>
                  <th scope="row">{action}</th>
                  <td>
                    <kbd>{pressed}</kbd>
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        ))}
      </div>
    </Dialog>
  );
}
