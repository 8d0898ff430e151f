import { PlaceCheck } from './PlaceCheck.tsx';
import './forms.css';
import { lazy, type ReactNode, Suspense } from 'react';
import { TABLES } from '../../core/scenario/fields/index.ts';
import { useMessages } from '../i18n/react.ts';
import { Disclosure } from '../ui/Disclosure.tsx';
import { isCommon } from './fields.ts';
import { OwnFields } from './OwnFields.tsx';
import { OrderPair } from './Pairs.tsx';
import { PositionFields } from './PositionFields.tsx';
import { RouteBreaks, RouteReloads, RouteZone } from './RouteParts.tsx';
import { FieldGrid, RowFaults, type RowProps, UncommonFields } from './RowFields.tsx';
import { ShapeFields } from './ShapeFields.tsx';
import { RouteVehicle } from './vehicle/RouteVehicle.tsx';

const OrderCustomer = lazy(() => import('../customers/OrderCustomer.tsx'));

/** Everything about one row of any table: its common fields first, the rest folded. */
export function RowForm({ table, row }: RowProps): ReactNode {
  const { forms: t, customers } = useMessages();
  const { fields, geometry } = TABLES[table];
  const common = fields.filter(isCommon);
  return (
    <div>
      <div className="stack form-common">
        <PlaceCheck table={table} row={row} />
        <RowFaults table={table} row={row} />
        <FieldGrid table={table} row={row} fields={common} />
      </div>
      {geometry === 'point' && <PositionFields table={table} row={row} />}
      {(geometry === 'line' || geometry === 'polygon') && (
        <>
          <p className="ui-help form-actions">{t.reshapeHint}</p>
          <ShapeFields table={table} row={row} />
        </>
      )}
      {table === 'routes' && (
        <>
          <RouteBreaks route={row} />
          <RouteReloads route={row} />
          <RouteZone route={row} />
          <RouteVehicle route={row} />
        </>
      )}
      <OwnFields table={table} row={row} />
      {table === 'orders' && (
        <Disclosure title={customers.order.title}>
          <Suspense>
            <OrderCustomer order={row} />
          </Suspense>
        </Disclosure>
      )}
      {table === 'orders' && <OrderPair order={row} />}
      <UncommonFields table={table} row={row} />
    </div>
  );
}
