import { Download, Printer } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { EXPORTS, type ExportName } from '../../core/formats/export/index.ts';
import { orderDetails } from '../../core/formats/export/order-details.ts';
import { outcomesOf } from '../../core/formats/export/outcome.ts';
import { type Handout, usedRoutes } from '../../core/formats/export/tables.ts';
import type { Route } from '../../core/plan/model/solution.ts';
import { solutionOn } from '../../core/plan/solution/days.ts';
import { useLanguage, useMessages } from '../i18n/react.ts';
import { drawMap } from '../print/draw-map.ts';
import { Printout } from '../print/Printout.tsx';
import { Sheet, type SheetProps } from '../print/Sheet.tsx';
import { settledRegion } from '../regions/store.ts';
import { keepAsPlanned } from '../store/hand-out.ts';
import { getPlanner, getShownDate, useScenario, useSettledSolution } from '../store/index.ts';
import { useMarks } from '../store/marks.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Select } from '../ui/Select.tsx';
import { saveFile } from '../ui/save-file.ts';
import { Checkbox } from '../ui/Toggles.tsx';
import { DaySelect } from './DaySelect.tsx';
import { saveScenarioFile } from './scenario-file.ts';

const ALL = 'all routes';

async function prepareSheets(handout: Handout, routes: Route[], withDirections: boolean): Promise<SheetProps[]> {
  const { scenario, language } = handout;
  const outcomes = outcomesOf(handout, language);
  const region = (await settledRegion())?.region ?? null;
  const ids = routes.map(({ routeId }) => routeId);
  const lines = withDirections ? await (await getPlanner()).directions(scenario, ids) : [];
  const [details, sheets] = [orderDetails(scenario, language), [] as SheetProps[]];
  for (const route of routes) {
    const directions = lines.filter(({ routeId }) => routeId === route.routeId);
    sheets.push({ scenario, details, outcomes, route, directions, map: await drawMap(route, region) });
  }
  return sheets;
}

export function ExportDialog({ onClose }: { onClose(): void }): ReactNode {
  const [t, language] = [useMessages().export, useLanguage()];
  const [scenario, whole] = [useScenario((open) => open), useSettledSolution()];
  const [date, setDate] = useState(getShownDate);
  const solution = whole && date ? solutionOn(whole, date) : whole;
  const [chosen, choose] = useState(ALL);
  const [withDirections, setWithDirections] = useState(false);
  const [sheets, setSheets] = useState<SheetProps[] | null>(null);
  const [busy, setBusy] = useState(false);
  const [failure, setFailure] = useState<string | null>(null);
  const routes = solution ? usedRoutes(solution) : [];
  const { marks, handedOut } = useMarks();
  const handout = solution && { scenario, solution, marks, handedOut, language };
  const isDisabled = routes.length === 0;

  const attempt = (work: () => Promise<void>) => (): void => {
    setFailure(null);
    work().catch((error: unknown) => setFailure(error instanceof Error ? error.message : String(error)));
  };
  const print = attempt(async () => {
    if (!handout) return;
    const printed = routes.filter(({ routeId }) => chosen === ALL || routeId === chosen);
    setBusy(true);
    const ids = printed.map(({ routeId }) => routeId);
    keepAsPlanned(ids);
    void import('../customers/actions.ts').then(({ noteHandedOut }) => noteHandedOut(scenario, ids)).catch(() => null);
    setSheets(await prepareSheets(handout, printed, withDirections).finally(() => setBusy(false)));
  });
  const save = (name: ExportName): (() => void) =>
    attempt(async () => {
      const { write, mediaType } = EXPORTS[name];
      if (handout)
        saveFile(`${scenario.name || 'plan'}${date ? ` ${date}` : ''}.${name}`, await write(handout), mediaType);
    });

  const options = [
    { value: ALL, label: t.all({ count: routes.length }) },
    ...routes.map(({ routeId, name }) => ({ value: routeId, label: name })),
  ];
  return (
    <Dialog title={t.title} onClose={onClose}>
      <div className="stack">
        {isDisabled && <Notice>{t.noPlan}</Notice>}
        {failure && <Notice tone="danger">{t.failed({ cause: failure })}</Notice>}
        <DaySelect
          value={date}
          onChange={(day) => {
            setDate(day);
            choose(ALL);
          }}
        />
        <h3>{t.sheets}</h3>
        <Select label={t.which} value={chosen} options={options} onChange={choose} />
        {!scenario.travelMatrix && (
          <Checkbox label={t.withDirections} isSelected={withDirections} onChange={setWithDirections} />
        )}
        <div className="cluster">
          <Button variant="primary" icon={Printer} isDisabled={isDisabled} isPending={busy} onPress={print}>
            {t.print}
          </Button>
        </div>
        <h3>{t.files}</h3>
        <p className="muted">{t.filesHelp}</p>
        <div className="cluster">
          {(Object.keys(EXPORTS) as ExportName[]).map((name) => (
            <Button key={name} icon={Download} isDisabled={isDisabled} onPress={save(name)}>
              {t.formats[name]}
            </Button>
          ))}
        </div>
        <h3>{t.wholeDay}</h3>
        <p className="muted">{t.scenarioHelp}</p>
        <div className="cluster">
          <Button icon={Download} onPress={() => saveScenarioFile(scenario)}>
            {t.scenario}
          </Button>
        </div>
      </div>
      {sheets && (
        <Printout job={sheets}>
          {sheets.map((sheet) => (
            <Sheet key={sheet.route.routeId} {...sheet} />
          ))}
        </Printout>
      )}
    </Dialog>
  );
}
