// What can be done for many rows at once.
import { CheckCheck, Globe, HousePlus, Undo2 } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useState } from 'react';
import { DEMO_REGION_ID } from '../../../core/demo/files.ts';
import { addressText } from '../../../core/formats/import/places/query.ts';
import { useMessages } from '../../i18n/react.ts';
import { useRegion } from '../../regions/store.ts';
import { Button } from '../../ui/Button.tsx';
import { type AddressActions, before, isOpen, type ReviewRow } from './rows.ts';

const NumbersDialog = lazy(async () => ({
  default: (await import('../../addresses/sources/NumbersDialog.tsx')).NumbersDialog,
}));
const OnlineDialog = lazy(async () => ({
  default: (await import('../../addresses/sources/OnlineDialog.tsx')).OnlineDialog,
}));

export function ReviewTools({ rows, actions }: { rows: ReviewRow[]; actions: AddressActions }): ReactNode {
  const { review: t, numbers, online } = useMessages();
  const region = useRegion((state) => state.current?.region.info);
  const [dialog, setDialog] = useState<'numbers' | 'online' | null>(null);
  const [acceptedKeys, setAcceptedKeys] = useState<string[]>([]);
  const open = rows.filter((row) => isOpen(row) && row.match);
  const onStreet = open.filter(({ match }) => match?.isOnStreet);
  const midStreet = onStreet.filter(({ match }) => match?.best?.kind === 'street').length;
  const accepted = rows.filter(
    ({ key, settled, match }) =>
      settled && String(settled.point) === String(match?.best?.point) && acceptedKeys.includes(key),
  );
  const linesOf = (isPlaced: boolean): string[] => [
    ...new Set(
      open.filter(({ match }) => Boolean(match?.best) === isPlaced).map(({ address }) => addressText(address)),
    ),
  ];
  const canTakeBack = onStreet.length === 0 && accepted.length > 0;
  const toggle = (): void => {
    setAcceptedKeys(onStreet.map(({ key }) => key));
    actions.settle(
      canTakeBack
        ? accepted.map((row) => [row, undefined])
        : onStreet.map((row) => [row, row.match?.best ?? undefined]),
    );
  };
  const close = (): void => setDialog(null);
  return (
    <>
      <div className="cluster review-tools">
        {(onStreet.length > 0 || canTakeBack) && (
          <Button icon={canTakeBack ? Undo2 : CheckCheck} onPress={toggle}>
            {canTakeBack ? t.takeAllBack({ count: accepted.length }) : t.acceptAll({ count: onStreet.length })}
          </Button>
        )}
        {region && region.id !== DEMO_REGION_ID && (
          <Button icon={HousePlus} onPress={() => setDialog('numbers')}>
            {numbers.open}
          </Button>
        )}
        {region && open.length > 0 && (
          <Button icon={Globe} onPress={() => setDialog('online')}>
            {online.open}
          </Button>
        )}
      </div>
      {midStreet > 0 && (
        <p className="ui-help" data-tone="warning">
          {t.midStreet({ count: midStreet })}
        </p>
      )}
      <Suspense>
        {dialog === 'numbers' && <NumbersDialog onClose={close} />}
        {dialog === 'online' && region && (
          <OnlineDialog
            region={region}
            unplaced={linesOf(false)}
            doubtful={linesOf(true)}
            onFound={(line, match) =>
              actions.found(line, before(match, rows.find(({ address }) => addressText(address) === line)?.match))
            }
            onClose={close}
          />
        )}
      </Suspense>
    </>
  );
}
