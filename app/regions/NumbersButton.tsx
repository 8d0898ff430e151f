import { HousePlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { DEMO_REGION_ID } from '../../core/demo/files.ts';
import { useMessages } from '../i18n/react.ts';
import { openDialog } from '../store/dialog.ts';
import { Button } from '../ui/Button.tsx';
import { useRegion } from './store.ts';

export function NumbersButton(): ReactNode {
  const t = useMessages().numbers;
  const id = useRegion(({ current }) => current?.region.info.id);
  if (id === undefined || id === DEMO_REGION_ID) return null;
  return (
    <div>
      <Button icon={HousePlus} onPress={() => openDialog('numbers')}>
        {t.open}
      </Button>
    </div>
  );
}
