import './share.css';
import { type ReactNode, useState } from 'react';
import { useMessages } from '../i18n/react.ts';
import { useScenario, useSettledSolution } from '../store/index.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Select } from '../ui/Select.tsx';
import { TextField } from '../ui/TextField.tsx';
import { DriverLink, ScenarioLink } from './LinkView.tsx';
import { receiveLink } from './receive.ts';

const WHOLE = 'whole scenario';
/** A small fleet's links are one click apart. A larger one's would crowd the link out. */
const MOST_BUTTONS = 8;

export function ShareDialog({ onClose }: { onClose(): void }): ReactNode {
  const t = useMessages().share;
  const scenario = useScenario((whole) => whole);
  const solution = useSettledSolution();
  const [chosen, choose] = useState(WHOLE);
  const routes = solution?.routes.filter(({ stops }) => stops.length > 0) ?? [];
  const route = routes.find(({ routeId }) => routeId === chosen);
  const options = [
    { value: WHOLE, label: t.whole },
    ...routes.map(({ routeId, name, totals }) => ({
      value: routeId,
      label: t.forDriver({ route: name, stops: totals.orderCount }),
    })),
  ];
  return (
    <Dialog title={t.title} onClose={onClose}>
      <div className="stack">
        <Select label={t.what} value={route ? chosen : WHOLE} options={options} onChange={choose} />
        {routes.length > 0 && routes.length <= MOST_BUTTONS && (
          <div className="cluster">
            <span className="muted small">{t.drivers}</span>
            {routes.map(({ routeId, name }) => (
              <Button key={routeId} size="small" isSelected={routeId === chosen} onPress={() => choose(routeId)}>
                {name}
              </Button>
            ))}
          </div>
        )}
        {!solution && scenario.plan && <p className="muted">{t.stale}</p>}
        {route ? (
          <DriverLink scenario={scenario} route={route} />
        ) : (
          <ScenarioLink scenario={scenario} solution={solution} />
        )}
        <TextField
          className="share-received"
          label={t.received}
          placeholder={t.receivedHint}
          value=""
          onCommit={(link) => void receiveLink(link)}
        />
      </div>
    </Dialog>
  );
}
