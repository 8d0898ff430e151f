import { type ComponentType, type ReactNode, useEffect, useState } from 'react';
import { appMessages } from '../../i18n/messages.ts';
import { closeDialog, leaveDialog, useDialog } from '../../store/index.ts';
import { toast } from '../../ui/toast.ts';
import { DIALOGS } from './dialogs.ts';
import { Guard } from './Guard.tsx';

interface Loaded {
  name: string;
  Component: ComponentType<{ onClose(): void }>;
}

function giveUp(): void {
  closeDialog();
  toast(appMessages().shell.partFailed, { tone: 'danger' });
}

export function DialogHost(): ReactNode {
  const open = useDialog((state) => state.open);
  const [loaded, setLoaded] = useState<Loaded | null>(null);
  const name = open?.name;
  useEffect(() => {
    if (!name) return;
    let stale = false;
    DIALOGS[name]().then((Component) => stale || setLoaded({ name, Component } as Loaded), giveUp);
    return () => {
      stale = true;
    };
  }, [name]);
  if (!open || loaded?.name !== open.name) return null;
  // A dialog that opens another and then closes itself must not close that one.
  const onClose = (): void => {
    if (useDialog.getState().open?.name === open.name) leaveDialog();
  };
  return (
    <Guard key={open.name} onError={giveUp}>
      <loaded.Component {...open.props} onClose={onClose} />
    </Guard>
  );
}
