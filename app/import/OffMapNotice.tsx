import type { ReactNode } from 'react';
import { faultText } from '../../core/scenario/fault-text.ts';
import type { Fault } from '../../core/scenario/types.ts';
import { useLanguage, useMessages } from '../i18n/react.ts';
import { openDialog } from '../store/dialog.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';

export function OffMapNotice({ fault }: { fault: Fault }): ReactNode {
  const [t, language] = [useMessages().import, useLanguage()];
  const action = (
    <Button size="small" onPress={() => openDialog('regions')}>
      {t.loadOtherMap}
    </Button>
  );
  return (
    <Notice tone="danger" actions={action}>
      {faultText(fault, language)} {t.thenAgain}
    </Notice>
  );
}
