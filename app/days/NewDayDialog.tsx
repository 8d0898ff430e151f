import { FileUp } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { FileTrigger } from 'react-aria-components';
import type { IsoDate } from '../../core/days/dates.ts';
import { wasDriven } from '../../core/days/day-date.ts';
import type { Leftover } from '../../core/days/outcomes.ts';
import { useMessages } from '../i18n/react.ts';
import { titleOf } from '../library/actions.ts';
import { currentDay } from '../library/open-day.ts';
import { openDialog } from '../store/index.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Notice } from '../ui/Notice.tsx';
import { FleetNotes } from './FleetNotes.tsx';
import { moveOpenDay } from './go-to.ts';
import { Leftovers } from './Leftovers.tsx';
import { type Offer, offerFor, startDay } from './new-day.ts';
import { useOpenDate } from './use-date.ts';

interface NewDayDialogProps {
  date: IsoDate;
  fromOpenDay?: boolean;
  /** An import waits for a day to go into. It goes on by itself once the open day is not over. */
  waiting?: { onStay?(): void };
  onClose(): void;
}

function OfferDialog({ offer, waiting, onClose }: NewDayDialogProps & { offer: Offer }): ReactNode {
  const t = useMessages().days;
  const open = useOpenDate();
  const { source, existing, base } = offer;
  const [date, from] = [offer.date, offer.from].map(open.nameOf);
  const isEarlier = offer.from < offer.date;
  // While a day is under way, its orders may yet be served on it.
  const [take, setTake] = useState<Leftover[]>(
    isEarlier && offer.isOver && offer.canCarry ? ['failed', 'unserved'] : [],
  );
  const [isStarting, setStarting] = useState(false);
  const start = async (then: () => void): Promise<void> => {
    setStarting(true);
    await startDay(offer, take, (count) => t.carried({ count, date: from }));
    then();
  };
  const finish = waiting ? () => null : onClose;
  const move = (): void => {
    moveOpenDay(offer.date, date);
    finish();
  };
  // It may have been planned the evening before, under that evening's date.
  const mayMove = open.isOver && !existing && source.id === currentDay().id && !wasDriven(source);
  const footer = waiting ? (
    <>
      {waiting.onStay && <Button onPress={waiting.onStay}>{t.belongs({ date: open.nameOf(open.date) })}</Button>}
      <Button variant="primary" isDisabled={isStarting} onPress={() => void start(finish)}>
        {t.importThere({ date })}
      </Button>
    </>
  ) : (
    <>
      <Button variant="quiet" onPress={onClose}>
        {t.notNow}
      </Button>
      <Button isDisabled={isStarting} onPress={() => void start(finish)}>
        {existing ? t.open : t.start}
      </Button>
      <FileTrigger
        allowsMultiple
        onSelect={(list) => {
          const files = [...(list ?? [])];
          if (files.length > 0) void start(() => openDialog('import', { files }));
        }}
      >
        <Button variant="primary" icon={FileUp} isDisabled={isStarting}>
          {t.startAndImport}
        </Button>
      </FileTrigger>
    </>
  );
  return (
    <Dialog title={t.newTitle({ date })} isDismissable={false} onClose={onClose} footer={footer}>
      <div className="stack">
        {waiting && <Notice tone="warning">{t.isOver({ date: open.nameOf(open.date) })}</Notice>}
        <p>
          {existing
            ? t.exists({ name: titleOf(base), count: base.tables.orders.length })
            : t.sameFleet({ count: base.tables.routes.length, date: from })}
        </p>
        {!existing && <FleetNotes scenario={source.scenario} />}
        {isEarlier && <Leftovers offer={offer} date={from} take={take} onChange={setTake} />}
        {mayMove && !waiting && (
          <div className="cluster">
            <span className="muted">{t.plannedAhead({ date })}</span>
            <Button size="small" onPress={move}>
              {t.moveTo({ date })}
            </Button>
          </div>
        )}
      </div>
    </Dialog>
  );
}

export function NewDayDialog(props: NewDayDialogProps): ReactNode {
  const { date, fromOpenDay } = props;
  const [offer, setOffer] = useState<Offer | null>(null);
  useEffect(() => void offerFor(date, fromOpenDay).then(setOffer), [date, fromOpenDay]);
  return offer?.date === date && <OfferDialog key={date} {...props} offer={offer} />;
}
