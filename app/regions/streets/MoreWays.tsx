// For those who know what they want: an exact box, another SliceOSM server, a link, an Overpass server.
import type { ReactNode } from 'react';
import { kilometresAcross } from '../../../core/areas/box.ts';
import { isWebAddress } from '../../../core/areas/download.ts';
import { DEFAULT_SLICE_URL } from '../../../core/areas/slice.ts';
import type { Bounds } from '../../../core/geo/types.ts';
import { useMessages } from '../../i18n/react.ts';
import { Button } from '../../ui/Button.tsx';
import { TextField } from '../../ui/TextField.tsx';
import type { MapSource } from '../add-region.ts';
import { AreaField } from '../area/AreaField.tsx';
import { areaText, readArea } from '../area/area-text.ts';
import type { Area } from '../area/use-area.ts';
import type { Draft } from '../use-draft.ts';
import { MAX_OVERPASS_SQUARE_KM } from './overpass.ts';

interface MoreWaysProps {
  area: Area | null;
  /** What the region will be called. */
  name: string;
  draft: Draft;
  change(changes: Partial<Draft>): void;
  onBox(box: Bounds | null): void;
  start(source: MapSource): void;
}

function AddressForm(props: { action: string; onSubmit(): void; children: ReactNode }): ReactNode {
  return (
    <form
      className="regions-form"
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        props.onSubmit();
      }}
    >
      {props.children}
      <Button type="submit">{props.action}</Button>
    </form>
  );
}

export function MoreWays({ area, name, draft, change, onBox, start }: MoreWaysProps): ReactNode {
  const t = useMessages().regions;
  const [url, server, slice] = [draft.url.trim(), draft.overpass.trim(), draft.slice.trim()];
  const isSmall =
    area && kilometresAcross(area.box).reduce((width, height) => width * height) <= MAX_OVERPASS_SQUARE_KM;
  const overpassError = !isWebAddress(server) ? t.notLink : t.overpassArea({ squareKm: MAX_OVERPASS_SQUARE_KM });
  const download = (): void =>
    isWebAddress(url) ? start({ kind: 'url', url, box: area?.isChosen ? area.box : null }) : change({ checked: 'url' });
  const askOverpass = (): void =>
    isSmall && isWebAddress(server)
      ? start({ kind: 'overpass', url: server, box: area.box, name, replaces: area.replaces })
      : change({ checked: 'overpass' });
  return (
    <>
      <AreaField
        value={draft.area ?? (area ? areaText(area.box) : '')}
        onChange={(text) => {
          onBox(readArea(text));
          change({ area: text });
        }}
        isChecked={draft.checked !== null && Boolean(draft.area?.trim())}
      />
      <TextField label={t.name} value={draft.name} onChange={(text) => change({ name: text })} placeholder={name} />
      <TextField
        type="url"
        label={t.sliceServer}
        value={draft.slice}
        onChange={(text) => change({ slice: text })}
        placeholder={DEFAULT_SLICE_URL}
        error={slice && !isWebAddress(slice) ? t.notLink : undefined}
      />
      <AddressForm action={t.download} onSubmit={download}>
        <TextField
          type="url"
          label={t.link}
          value={draft.url}
          onChange={(text) => change({ url: text })}
          placeholder="https://"
          description={t.linkHelp}
          error={draft.checked === 'url' ? t.notLink : undefined}
        />
      </AddressForm>
      <AddressForm action={t.askOverpass} onSubmit={askOverpass}>
        <TextField
          type="url"
          label={t.server}
          value={draft.overpass}
          onChange={(text) => change({ overpass: text })}
          placeholder="https://"
          description={t.overpassHelp({ squareKm: MAX_OVERPASS_SQUARE_KM })}
          error={draft.checked === 'overpass' ? overpassError : undefined}
        />
      </AddressForm>
    </>
  );
}
