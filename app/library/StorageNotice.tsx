import { type ReactNode, useCallback, useEffect, useState } from 'react';
import { useFormats, useMessages } from '../i18n/react.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { useShelf } from './shelf.ts';
import { askForPersistence } from './watch.ts';

export function StorageNotice(): ReactNode {
  const t = useMessages().library;
  const { bytes } = useFormats();
  const problem = useShelf((shelf) => shelf.problem);
  const [isPersistent, setPersistent] = useState(false);
  const [space, setSpace] = useState<StorageEstimate>({});
  const ask = useCallback(() => void askForPersistence().then(setPersistent), []);
  useEffect(() => {
    ask();
    navigator.storage?.estimate?.().then(setSpace, () => null);
  }, [ask]);
  if (problem) return <Notice tone="danger">{t.problems[problem]}</Notice>;
  const again = (
    <Button size="small" onPress={ask}>
      {t.askAgain}
    </Button>
  );
  return (
    <Notice tone={isPersistent ? 'success' : 'warning'} actions={!isPersistent && again}>
      {isPersistent ? t.persistent : t.notPersistent}{' '}
      {space.quota !== undefined && t.usage({ used: bytes(space.usage ?? 0), quota: bytes(space.quota) })}
    </Notice>
  );
}
