import { ChevronDown, Clock, ListChecks, ListPlus, Play, RotateCcw, Square, TrendingDown, Zap } from 'lucide-react';
import { type ReactNode, useSyncExternalStore } from 'react';
import { useFormats, useMessages } from '../../i18n/react.ts';
import { openDialog, useScenario, useSolve } from '../../store/index.ts';
import { TIMES_ALLOWED, timeAllowed } from '../../store/time-allowed.ts';
import { Button } from '../../ui/Button.tsx';
import { Menu, MenuChoice, MenuItem, MenuSeparator } from '../../ui/Menu.tsx';
import { solveOrStop, startSolve } from './start-solve.ts';

const WAYS = [
  { start: 'afresh', icon: RotateCcw },
  { start: 'improve', icon: TrendingDown },
  { start: 'insert', icon: ListPlus },
] as const;

export function SolveButton(): ReactNode {
  const { solve: t, progress } = useMessages();
  const { duration } = useFormats();
  const running = useSolve((state) => state.running);
  const hasPlan = useScenario((scenario) => scenario.plan !== null);
  const seconds = useSyncExternalStore(timeAllowed.subscribe, timeAllowed.get);
  return (
    <div className="desk-solve" data-running={running || undefined}>
      <Button variant="primary" icon={running ? Square : Play} onPress={solveOrStop}>
        {running ? t.stop : t.solve}
      </Button>
      <Menu trigger={<Button variant="primary" icon={ChevronDown} aria-label={t.ways} />}>
        {WAYS.map(({ start, icon }) => (
          <MenuItem
            key={start}
            icon={icon}
            label={t[start]}
            description={t[`${start}Help`]}
            isDisabled={start !== 'afresh' && !hasPlan}
            onAction={() => void startSolve(start)}
          />
        ))}
        <MenuSeparator />
        <MenuItem
          icon={ListChecks}
          label={progress.title}
          description={progress.help}
          isDisabled={!hasPlan}
          onAction={() => openDialog('progress')}
        />
        <MenuItem icon={Zap} label={progress.rush.title} isDisabled={!hasPlan} onAction={() => openDialog('rush')} />
        <MenuItem
          icon={Clock}
          label={t.replan}
          description={t.replanHelp}
          isDisabled={!hasPlan}
          onAction={() => openDialog('replan')}
        />
        <MenuSeparator />
        <MenuChoice
          label={t.timeAllowed}
          value={seconds}
          options={TIMES_ALLOWED.map((value) => ({
            value,
            label: value === 'auto' ? t.automatic : duration(Number(value)),
          }))}
          onChange={timeAllowed.set}
        />
      </Menu>
    </div>
  );
}

/** A line along the foot of the top bar. */
export function SolveProgress(): ReactNode {
  const t = useMessages().solve;
  const stage = useSolve((state) => state.stage);
  const percent = useSolve((state) => Math.round(100 * state.done));
  if (!stage) return null;
  return (
    <div className="desk-progress" role="progressbar" aria-label={t.stages[stage]} aria-valuenow={percent}>
      <div key={stage} style={{ scale: `${percent / 100} 1` }} />
    </div>
  );
}
