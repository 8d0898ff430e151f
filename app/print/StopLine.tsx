// The rows of a route's sheet. A driver looks for the address, so that is the largest thing in one.
import type { ReactNode } from 'react';
import type { OrderDetails } from '../../core/formats/export/order-details.ts';
import type { Outcomes } from '../../core/formats/export/outcome.ts';
import { kindName } from '../../core/formats/export/tables.ts';
import { addressForDriver } from '../../core/formats/link/found-street.ts';
import { beginMs, endMs } from '../../core/plan/solution/stop-times.ts';
import type { Call } from '../../core/report/calls.ts';
import { stopName, windowTexts } from '../../core/report/wording.ts';
import { addressLine, contactColumns } from '../../core/scenario/contact.ts';
import { loadText } from '../../core/scenario/loads/text.ts';
import type { Stop } from '../../core/scenario/plan.ts';
import type { Scenario } from '../../core/scenario/types.ts';
import { useFormats, useLanguage, useMessages } from '../i18n/react.ts';
import { useLoadWording } from '../store/loads.ts';
import { rowsById } from '../store/rows.ts';
import { StopDoubt } from './StopDoubt.tsx';

/** More windows than this go with the notes, where a line has room for many. */
const MOST_IN_COLUMN = 2;

function useWindows(stop: Stop): string[] {
  const { clock, dateTime } = useFormats();
  return windowTexts(stop, useLanguage(), (readingMs, isOtherDay) => (isOtherDay ? dateTime : clock)(readingMs, 'UTC'));
}

function Time({ stop }: { stop: Stop }): ReactNode {
  const [t, { clock, duration }] = [useMessages().print, useFormats()];
  const until = endMs(stop) > beginMs(stop) && t.until({ clock: clock(endMs(stop), stop.timeZone) });
  return (
    <td>
      {clock(beginMs(stop), stop.timeZone)}
      <small>{stop.lateSeconds > 0 ? t.late({ duration: duration(stop.lateSeconds) }) : until}</small>
    </td>
  );
}

/** A box to tick, or what is known already. */
export function Tick({ call, outcomes }: { call: Call | undefined; outcomes: Outcomes }): ReactNode {
  if (!call || call.status === 'open') return <span className="sheet-box" />;
  return <b>{outcomes.statusText(call)}</b>;
}

interface OrderLineProps {
  call: Call;
  details: OrderDetails;
  outcomes: Outcomes;
  scenario: Scenario;
}

export function OrderLine({ call, details, outcomes, scenario }: OrderLineProps): ReactNode {
  const { stop, row, number, markedMs, status } = call;
  const [t, { clock }, loads, windows] = [useMessages().print, useFormats(), useLoadWording(), useWindows(stop)];
  const [name, address] = [stopName(stop, useLanguage()), addressForDriver(row)];
  const isInColumn = windows.length <= MOST_IN_COLUMN;
  const notes = [
    !isInColumn && `${t.window}: ${windows.join(', ')}`,
    ...details.notesOf(stop, contactColumns(row, 'address')),
    outcomes.remarks(call),
  ].filter(Boolean);
  // A row has two lines anyway, and the address needs the width.
  const windowLines = windows.length === 1 ? windows[0].replace('–', '–\n') : windows.join('\n');
  const hasOwnName = address !== '' && address !== name;
  const moved = (amounts: number[]): ReactNode =>
    status === 'failed' ? <s>{loadText(amounts, loads)}</s> : loadText(amounts, loads);
  return (
    <tr data-kind="order">
      <td>{number}</td>
      <Time stop={stop} />
      <td className="sheet-wide">
        <strong className="sheet-address">{address || name}</strong>
        <StopDoubt stop={stop} scenario={scenario} />
        <small>
          {hasOwnName && <b>{name}</b>}
          {hasOwnName && notes.length > 0 && ' · '}
          {notes.join(' · ')}
        </small>
      </td>
      <td>{isInColumn ? windowLines : `${windows[0]}\n…`}</td>
      <td>{moved(stop.unloaded)}</td>
      <td>{moved(stop.loaded)}</td>
      <td>
        <Tick call={call} outcomes={outcomes} />
        {markedMs !== null && <small>{clock(markedMs, stop.timeZone)}</small>}
      </td>
    </tr>
  );
}

/** A depot or a break. The columns of amounts are for customers, so a depot's are said in words. */
export function DepotLine({ stop, scenario }: { stop: Stop; scenario: Scenario }): ReactNode {
  const [t, loads, kind] = [useMessages().print, useLoadWording(), kindName(stop.kind, useLanguage())];
  const [unloaded, loaded] = [loadText(stop.unloaded, loads), loadText(stop.loaded, loads)];
  const notes = [
    addressLine(rowsById(scenario.tables.depots).get(stop.id)),
    unloaded && t.unload({ amounts: unloaded }),
    loaded && t.load({ amounts: loaded }),
  ];
  return (
    <tr data-kind={stop.kind}>
      <td />
      <Time stop={stop} />
      <td className="sheet-wide">
        <strong>{stop.kind === 'break' ? kind : `${kind}: ${stop.name}`}</strong>
        <small>{notes.filter(Boolean).join(' · ')}</small>
        <StopDoubt stop={stop} scenario={scenario} />
      </td>
      <td colSpan={4}>{useWindows(stop).join('\n')}</td>
    </tr>
  );
}
