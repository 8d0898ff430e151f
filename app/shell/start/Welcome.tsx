import { ArrowRight, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useMessages } from '../../i18n/react.ts';
import { blankScenario } from '../../store/blank-scenario.ts';
import { openDialog, openScenario } from '../../store/index.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { useWelcome } from './start-up.ts';

function startOwnDay(): void {
  openScenario(blankScenario());
  openDialog('regions');
}

export function Welcome(): ReactNode {
  const t = useMessages().start;
  const isShown = useWelcome((welcome) => welcome.isShown);
  if (!isShown) return null;
  return (
    <div className="desk-welcome">
      <p>
        <strong>{t.welcome}</strong> <span>{t.welcomeMore}</span>
      </p>
      <Button size="small" icon={ArrowRight} onPress={startOwnDay}>
        {t.ownOrders}
      </Button>
      <IconButton size="small" icon={X} label={t.dismiss} onPress={() => useWelcome.setState({ isShown: false })} />
    </div>
  );
}
