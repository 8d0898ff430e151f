import { Crosshair, MapPin } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import type { LonLat } from '../../core/geo/types.ts';
import type { NearestStreet } from '../../core/roads/travel.ts';
import { useFormats, useMessages } from '../i18n/react.ts';
import { flyTo, getPlanner, pointOf, requestPoint, setGeometry } from '../store/index.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { AddressSearch } from './AddressSearch.tsx';
import { Coordinates } from './Coordinates.tsx';
import { subjectOf } from './edits.ts';
import type { RowProps } from './RowFields.tsx';

/** Farther than a driver would walk from the van. */
const FAR_FROM_STREET_METRES = 100;

function useNearestStreet(point: LonLat | null): NearestStreet | null {
  const [lon, lat] = point ?? [];
  const [street, setStreet] = useState<NearestStreet | null>(null);
  useEffect(() => {
    let isWanted = true;
    setStreet(null);
    if (lon === undefined || lat === undefined) return;
    getPlanner()
      .then((planner) => planner.nearestStreet([lon, lat]))
      .then((found) => isWanted && setStreet(found))
      // The shell reports a planner that fails; here the street's name is only left out.
      .catch(() => null);
    return () => {
      isWanted = false;
    };
  }, [lon, lat]);
  return street;
}

export function PositionFields({ table, row }: RowProps): ReactNode {
  const t = useMessages().forms;
  const formats = useFormats();
  const point = pointOf(row);
  const street = useNearestStreet(point);
  const moveTo = (to: LonLat | null, accessStreet?: string): void => {
    if (to) setGeometry(table, row.id, { x: to[0], y: to[1] }, undefined, accessStreet);
  };
  const distance =
    street &&
    (street.name ? t.fromStreet : t.fromNearestStreet)({
      distance: formats.shortDistance(street.metres),
      street: street.name,
    });
  const isFar = street !== null && street.metres > FAR_FROM_STREET_METRES;

  return (
    <section className="form-section stack" aria-label={t.position}>
      <div className="form-section-head">
        <h3>{t.position}</h3>
        {!isFar && <span className="muted small truncate">{distance}</span>}
      </div>
      {isFar && (
        <Notice
          tone="warning"
          title={distance ?? undefined}
          actions={
            <Button size="small" onPress={() => moveTo(street.point)}>
              {t.moveToStreet}
            </Button>
          }
        >
          {t.farFromStreet}
        </Notice>
      )}
      <AddressSearch near={point} onPick={moveTo} />
      <Coordinates point={point} onCommit={moveTo} />
      <div className="cluster">
        <Button
          size="small"
          icon={MapPin}
          onPress={async () => moveTo(await requestPoint(t.pickPrompt({ subject: subjectOf(table, [row]) })))}
        >
          {t.pickOnMap}
        </Button>
        {point && (
          <Button size="small" variant="quiet" icon={Crosshair} onPress={() => flyTo(point)}>
            {t.showOnMap}
          </Button>
        )}
      </div>
    </section>
  );
}
