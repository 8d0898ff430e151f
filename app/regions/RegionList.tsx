import { Check, RefreshCw, Save, Trash2 } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { DEMO_REGION_ID, DEMO_REGION_NAME } from '../../core/demo/files.ts';
import { padBounds } from '../../core/geo/bounds.ts';
import type { Bounds } from '../../core/geo/types.ts';
import { useFormats, useMessages } from '../i18n/react.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Badge, Notice } from '../ui/Notice.tsx';
import { saveFile } from '../ui/save-file.ts';
import { toast } from '../ui/toast.ts';
import { failureText } from './failures.ts';
import { listRegions, removeRegion, type ShelvedRegion } from './shelf.ts';
import { forgetRegion, loadRegion, useRegion } from './store.ts';
import { switchToRegion } from './switch-region.ts';

/** A region's focus leaves out its outermost streets. */
const RIM_DEGREES = 0.01;

interface RowProps {
  id: string;
  name: string;
  detail: ReactNode;
  onUsed(): void;
  /** More buttons. */
  children?: ReactNode;
}

function Row({ id, name, detail, onUsed, children }: RowProps): ReactNode {
  const t = useMessages().regions;
  const isCurrent = useRegion((state) => state.current?.region.info.id === id);
  const use = (): Promise<void> =>
    switchToRegion(id, name).then(onUsed, (error) => toast(failureText(error), { tone: 'danger' }));
  return (
    <li className="regions-row">
      <div>
        <strong className="truncate">{name}</strong>
        <span className="cluster muted small">{detail}</span>
      </div>
      {children}
      {isCurrent ? (
        <Badge tone="success" icon={Check}>
          {t.inUse}
        </Badge>
      ) : (
        <Button size="small" aria-label={t.switchTo({ name })} onPress={use}>
          {t.use}
        </Button>
      )}
    </li>
  );
}

interface ListProps {
  onUsed(): void;
  onRefresh(region: ShelvedRegion, area: Bounds): void;
}

function ShelvedRow(props: ListProps & { region: ShelvedRegion; onRemoved(): void }): ReactNode {
  const { region, onUsed, onRefresh, onRemoved } = props;
  const { id, name, file, builtAt, isKept } = region;
  const t = useMessages().regions;
  const formats = useFormats();
  const [isAsking, setIsAsking] = useState(false);
  const remove = async (): Promise<void> => {
    try {
      await removeRegion(region);
      forgetRegion(id);
      onRemoved();
    } catch {
      toast(t.notRemoved, { tone: 'danger' });
    }
  };
  const refresh = (): Promise<void> =>
    loadRegion(id).then(
      (opened) => onRefresh(region, region.area ?? padBounds(opened.region.info.focus, RIM_DEGREES)),
      (error) => void toast(failureText(error), { tone: 'danger' }),
    );
  if (isAsking) {
    return (
      <li className="regions-row">
        <div>
          <strong className="truncate">{name}</strong>
          <span className="small">{t.askRemove}</span>
        </div>
        <Button size="small" autoFocus onPress={() => setIsAsking(false)}>
          {t.keep}
        </Button>
        <Button size="small" variant="danger" onPress={remove}>
          {t.remove}
        </Button>
      </li>
    );
  }
  const builtMs = Date.parse(builtAt);
  const detail = (
    <>
      {formats.bytes(file.size)}
      {Number.isFinite(builtMs) && ` · ${formats.date(builtMs, Intl.DateTimeFormat().resolvedOptions().timeZone)}`}
      {!isKept && <Badge tone="warning">{t.visitOnly}</Badge>}
    </>
  );
  return (
    <Row {...{ id, name, detail, onUsed }}>
      <IconButton icon={RefreshCw} label={t.refresh({ name })} onPress={refresh} />
      <IconButton icon={Save} label={t.saveRegion({ name })} onPress={() => saveFile(`${name}.region`, file)} />
      <IconButton icon={Trash2} label={t.removeRegion({ name })} onPress={() => setIsAsking(true)} />
    </Row>
  );
}

export function RegionList({ onUsed, onRefresh }: ListProps): ReactNode {
  const t = useMessages().regions;
  const [shelf, setShelf] = useState<Awaited<ReturnType<typeof listRegions>> | null>(null);
  useEffect(() => void listRegions().then(setShelf), []);
  return (
    <section className="stack" aria-labelledby="regions-heading" aria-busy={shelf === null}>
      <h3 id="regions-heading">{t.onDevice}</h3>
      {shelf?.hasStorage === false && <Notice tone="warning">{t.noStorage}</Notice>}
      <ul className="regions-list">
        {shelf?.regions.map((region) => (
          <ShelvedRow
            key={region.id}
            {...{ region, onUsed, onRefresh }}
            onRemoved={() => listRegions().then(setShelf)}
          />
        ))}
        <Row id={DEMO_REGION_ID} name={DEMO_REGION_NAME} detail={t.builtIn} onUsed={onUsed} />
      </ul>
    </section>
  );
}
