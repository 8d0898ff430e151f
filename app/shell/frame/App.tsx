import './shell.css';
import '../top-bar/top-bar.css';
import { FileUp } from 'lucide-react';
import { lazy, type ReactNode, useEffect } from 'react';
import { DayOver } from '../../days/DayOver.tsx';
import { followCountry } from '../../fleet/follow-country.ts';
import { useMessages } from '../../i18n/react.ts';
import { useScenario, useShownDate } from '../../store/index.ts';
import { MoveCard } from '../../timeline/move/MoveCard.tsx';
import { UiProvider } from '../../ui/UiProvider.tsx';
import { useFileHover } from '../input/incoming.ts';
import { SolveStatus } from '../solving/SolveResult.tsx';
import { openWeek } from '../solving/start-solve.ts';
import { Welcome } from '../start/Welcome.tsx';
import { TopBar } from '../top-bar/TopBar.tsx';
import { DialogHost } from './DialogHost.tsx';
import { Guard } from './Guard.tsx';
import { Layout } from './Layout.tsx';

const WeekBar = lazy(async () => ({ default: (await import('../../week/WeekBar.tsx')).WeekBar }));

function Week(): ReactNode {
  return (
    useShownDate() && (
      <Guard>
        <WeekBar onOpenWeek={openWeek} />
      </Guard>
    )
  );
}

function DropHint(): ReactNode {
  const t = useMessages().shell;
  if (!useFileHover((hover) => hover.isOver)) return null;
  return (
    <div className="desk-drop">
      <FileUp aria-hidden />
      {t.dropFiles}
    </div>
  );
}

export function App(): ReactNode {
  const name = useScenario((scenario) => scenario.name);
  const distanceUnits = useScenario((scenario) => scenario.settings.distance_units);
  // Without a rate, a cost is only minutes.
  const currency = useScenario(({ settings, tables }) =>
    tables.routes.some(({ attributes }) => attributes.CostPerUnitTime != null) ? settings.currency : undefined,
  );
  useEffect(followCountry, []);
  useEffect(() => {
    document.title = name ? `${name} · Tournee` : 'Tournee';
  }, [name]);
  return (
    <UiProvider distanceUnits={distanceUnits} currency={currency}>
      <div className="desk">
        <TopBar />
        <main>
          <Welcome />
          <DayOver />
          <Week />
          <Layout />
          <SolveStatus />
          <MoveCard />
          <DropHint />
        </main>
        <DialogHost />
      </div>
    </UiProvider>
  );
}
