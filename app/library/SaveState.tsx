import './library.css';
import { CircleCheck, CircleDashed, CircleEllipsis, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { useMessages } from '../i18n/react.ts';
import { openDialog, useScenarioStore } from '../store/index.ts';
import { Button } from '../ui/Button.tsx';
import { isUntouched } from './open-day.ts';
import { useShelf } from './shelf.ts';

const ICONS = { saved: CircleCheck, saving: CircleEllipsis, untouched: CircleDashed };

export function SaveState(): ReactNode {
  const t = useMessages().library;
  const { unsaved, problem } = useShelf();
  useScenarioStore(({ opened }) => opened);
  if (problem) {
    return (
      <Button variant="danger" size="small" icon={TriangleAlert} onPress={() => openDialog('library')}>
        {t.notSaved}
      </Button>
    );
  }
  const state = unsaved.size > 0 ? 'saving' : isUntouched() ? 'untouched' : 'saved';
  const Icon = ICONS[state];
  return (
    <span className="library-state" data-state={state} role="img" aria-label={t[state]} title={t[state]}>
      <Icon aria-hidden />
    </span>
  );
}
