// Where the map, the lists and the timeline go: all in sight on a wide screen, the last two in turn on a narrow one.
import { lazy, type ReactNode, useDeferredValue, useEffect, useState } from 'react';
import { useFormats, useMessages } from '../../i18n/react.ts';
import { MapPane } from '../../map/overlay/MapPane.tsx';
import { OutsideMap } from '../../regions/OutsideMap.tsx';
import {
  getScenario,
  useMapStore,
  usePanel,
  useScenario,
  useScenarioStore,
  useShownSolution,
  useSolution,
  useSolve,
} from '../../store/index.ts';
import { showView, useViews } from '../../store/views.ts';
import { emptyDaySpan, spanOf } from '../../timeline/scale.ts';
import { Badge } from '../../ui/Notice.tsx';
import { Tabs } from '../../ui/Tabs.tsx';
import { PHONE_QUERY, useMediaQuery } from '../../ui/use-media-query.ts';
import { SolveResult } from '../solving/SolveResult.tsx';
import { FirstSteps } from '../start/FirstSteps.tsx';
import { FreeFlow } from './FreeFlow.tsx';
import { Guard } from './Guard.tsx';
import { Splitter, usePaneShare } from './Splitter.tsx';
import { Troubles } from './Troubles.tsx';

const SidePanel = lazy(async () => ({ default: (await import('../../panels/SidePanel.tsx')).SidePanel }));
const UnassignedList = lazy(async () => ({
  default: (await import('../../panels/UnassignedList.tsx')).UnassignedList,
}));
const Timeline = lazy(async () => ({ default: (await import('../../timeline/Timeline.tsx')).Timeline }));

type Pane = 'timeline' | 'lists' | 'unassigned';

interface PaneChoice {
  pane: Pane;
  setPane(pane: Pane): void;
}

const WIDE_PANEL_PERCENT = 68;
const PHONE_FORM_PERCENT = 80;

function useUnassignedCount(): number {
  const hasPlan = useScenario((scenario) => scenario.plan !== null);
  return useSolution(({ solution }) => (hasPlan && solution?.unassigned.length) || 0);
}

function Day(): ReactNode {
  const latest = useShownSolution();
  // The plans of a solve are drawn in the gaps between other work; the answer to an edit is drawn at once.
  const deferred = useDeferredValue(latest);
  // After Stop, the last of them is about to be replaced.
  const isStopped = useSolve(({ report }) => report?.ending === 'stopped');
  const isOutdated = useSolution(({ pending }) => pending && isStopped);
  const solution = useSolve((state) => state.running) || isOutdated ? deferred : latest;
  const isComing = useSolution(({ pending }) => pending && !solution);
  const hasPlan = useScenario((scenario) => scenario.plan !== null);
  const week = useSolution((state) => state.solution);
  const span = spanOf(solution) ?? emptyDaySpan(week, solution?.routes[0]?.date);
  if (solution && span) return <Timeline solution={solution} {...span} />;
  return !(hasPlan && isComing) && <FirstSteps />;
}

function MapWithCards(): ReactNode {
  return (
    <Guard>
      <MapPane>
        <div className="desk-cards">
          <Troubles />
          <OutsideMap />
          <FreeFlow />
          <SolveResult />
        </div>
      </MapPane>
    </Guard>
  );
}

function Part({ className, children }: { className: string; children: ReactNode }): ReactNode {
  return (
    <div className={className}>
      <Guard>{children}</Guard>
    </div>
  );
}

function WideLayout(): ReactNode {
  const t = useMessages().shell;
  const [panel, setPanel] = usePaneShare('panel', 28);
  const [lower, setLower] = usePaneShare('timeline', 38.5);
  const isWide = usePanel((state) => state.wide);
  const share = isWide ? WIDE_PANEL_PERCENT : panel;
  const resize = (percent: number): void => {
    usePanel.setState({ wide: false });
    setPanel(percent);
  };
  const hasUnassigned = useUnassignedCount() > 0;
  return (
    <div
      className="desk-columns"
      style={{ gridTemplateColumns: `max(var(--least-panel), ${share}%) 1px minmax(0, 1fr)` }}
    >
      <Part className="desk-pane">
        <SidePanel />
      </Part>
      <Splitter label={t.resizePanel} orientation="vertical" share={share} onResize={resize} />
      <div className="desk-rows" style={{ gridTemplateRows: `minmax(0, 1fr) 1px ${lower}%` }}>
        <MapWithCards />
        <Splitter label={t.resizeTimeline} orientation="horizontal" share={lower} onResize={setLower} />
        <div className="desk-lower">
          <Guard>
            <Day />
          </Guard>
          {hasUnassigned && (
            <Part className="desk-pane desk-unassigned">
              <UnassignedList />
            </Part>
          )}
        </div>
      </div>
    </div>
  );
}

function Panes({ pane, setPane }: PaneChoice): ReactNode {
  const t = useMessages().shell;
  const { number } = useFormats();
  const unassigned = useUnassignedCount();
  const count = unassigned > 0 && <Badge tone="warning">{number(unassigned)}</Badge>;
  const tabs: { id: Pane; label: ReactNode }[] = [
    { id: 'timeline', label: t.timeline },
    { id: 'lists', label: t.lists },
    {
      id: 'unassigned',
      label: (
        <>
          {t.unassigned} {count}
        </>
      ),
    },
  ];
  return (
    <Tabs<Pane> className="desk-panes" label={t.views} tabs={tabs} selected={pane} onChange={setPane}>
      <Guard>{{ timeline: <Day />, lists: <SidePanel />, unassigned: <UnassignedList /> }[pane]}</Guard>
    </Tabs>
  );
}

function StackedLayout(choice: PaneChoice): ReactNode {
  const t = useMessages().shell;
  const isPhone = useMediaQuery(PHONE_QUERY);
  const [lower, setLower] = usePaneShare('lower', isPhone ? 64 : 52);
  const isFormOpen = useViews((views) => views.isFormOpen);
  const needsMap = useMapStore(({ tool, request }) => tool !== null || request !== null);
  const share = isPhone && choice.pane === 'lists' && isFormOpen && !needsMap ? PHONE_FORM_PERCENT : lower;
  return (
    <div className="desk-rows" style={{ gridTemplateRows: `minmax(0, 1fr) 1px ${share}%` }}>
      <MapWithCards />
      <Splitter label={t.resizeTimeline} orientation="horizontal" share={share} onResize={setLower} />
      <Panes {...choice} />
    </div>
  );
}

function SidewaysLayout(choice: PaneChoice): ReactNode {
  const t = useMessages().shell;
  const [side, setSide] = usePaneShare('side', 50);
  return (
    <div className="desk-columns" style={{ gridTemplateColumns: `${side}% 1px minmax(0, 1fr)` }}>
      <Panes {...choice} />
      <Splitter label={t.resizePanel} orientation="vertical" share={side} onResize={setSide} />
      <MapWithCards />
    </div>
  );
}

export function Layout(): ReactNode {
  const isWide = useMediaQuery('(min-width: 1000px) and (orientation: landscape)');
  const isLow = useMediaQuery('(min-width: 600px) and (max-height: 600px)');
  // A phone reads a plan best as lists of stops.
  const [pane, setPane] = useState<Pane>(() =>
    matchMedia(PHONE_QUERY).matches && getScenario().plan ? 'lists' : 'timeline',
  );
  useEffect(() => {
    if (matchMedia(PHONE_QUERY).matches) usePanel.setState({ tab: 'routes' });
    return usePanel.subscribe((now, before) => now.summons !== before.summons && setPane('lists'));
  }, []);
  // A day without a plan opens on the steps to one.
  useEffect(
    () =>
      useScenarioStore.subscribe(({ cause, scenario }) => {
        if (cause !== 'open' || scenario.plan) return;
        setPane('timeline');
        showView('orders');
      }),
    [],
  );
  if (isWide) return <WideLayout />;
  return isLow ? <SidewaysLayout {...{ pane, setPane }} /> : <StackedLayout {...{ pane, setPane }} />;
}
