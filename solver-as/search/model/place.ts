import { Doubles, Flat, Ints } from '../../common/arrays';
import { Ticks } from './units';
import { Windows } from './windows';

export const enum Pin {
  Free,
  Sequence,
  Route,
  First,
  Last,
}

/** The Problem's Place, under the same index: a depot or an order. A depot has only its windows. */
@unmanaged
export class Place {
  /** On the first working day, and on each. Read them with `windowsOn`. */
  firstWindows: Windows;
  windowsByDay: Flat<Windows>;

  serviceTime: Ticks;
  setupTime: Ticks;
  /** 0 when there is none. */
  inbound: Ticks;
  outbound: Ticks;
  pin: Pin;
  /** Under Pin.Sequence and Pin.Route; NONE if that route is excluded. */
  pinnedVehicle: i32;
  /** Under Pin.Sequence: a rank that must rise along the route, or NONE for a pin without a Sequence. */
  pinnedRank: i32;
  /** The place of the other half of its pair, or NONE. */
  partner: i32;
  isSecond: bool;
  aboard: bool;
  /** On both halves of a pair. */
  maxTransit: Ticks;
  revenue: f64;
  delivery: Doubles;
  pickup: Doubles;
  /** One bit each, in `specialtyWords` words. */
  specialties: Ints;

  @inline
  windowsOn(day: i32): Windows {
    return day === 0 ? this.firstWindows : this.windowsByDay[day];
  }
}
