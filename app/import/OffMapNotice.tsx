import type { ReactNode } from 'react';
import { faultText } from '../../core/scenario/fault-text.ts';
import type { Fault } from '../../core/scenario/types.ts';
import { useLanguage, useMessages } from '../i18n/react.ts';
import { openDialog } from '../store/dialog.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';

/** `onKeep` imports the rows as they are, so that the streets can be chosen by them. */
export function OffMapNotice({ fault, onKeep }: { fault: Fault; onKeep?: () => void }): ReactNode {
  const [t, language] = [useMessages().import, useLanguage()];
  const { getForSheet } = useMessages().regions;
  const getStreets = (): void => {
    onKeep?.();
    openDialog('regions');
  };
  const action = (
    <Button size="small" onPress={getStreets}>
      {onKeep ? getForSheet : t.loadOtherMap}
    </Button>
  );
  return (
    <Notice tone="danger" actions={action}>
      {faultText(fault, language)} {!onKeep && t.thenAgain}
    </Notice>
  );
}
