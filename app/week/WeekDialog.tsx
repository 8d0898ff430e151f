import './week.css';
import { type ReactNode, useState } from 'react';
import { addDays, dateIn, daysBetween } from '../../core/days/dates.ts';
import { wasDriven } from '../../core/days/day-date.ts';
import { datesOf } from '../../core/plan/solution/days.ts';
import { weekdayOf } from '../../core/scenario/values/hours/lay-out.ts';
import { isWeek } from '../../core/scenario/week.ts';
import { useFormats, useMessages } from '../i18n/react.ts';
import { dateOfDay } from '../library/calendar.ts';
import { currentDay } from '../library/open-day.ts';
import { edit, openScenario, useScenario, useSolution } from '../store/index.ts';
import { derive, type Recipe } from '../store/scenario.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Notice } from '../ui/Notice.tsx';
import { TextField } from '../ui/TextField.tsx';
import { Checkbox } from '../ui/Toggles.tsx';
import { firstWorkDate, freeLeftovers } from './leftovers.ts';
import { makeWeek, spreadsWork } from './plan-week.ts';
import { WeekTotals } from './WeekTotals.tsx';
import { haveDifferentDays, proposedWeekdays } from './work-days.ts';

interface TicksProps {
  first: string;
  weekdays: ReadonlySet<number>;
  onChange(weekdays: Set<number>): void;
}

function DayTicks({ first, weekdays, onChange }: TicksProps): ReactNode {
  const t = useMessages().week;
  const { day } = useFormats();
  return (
    <fieldset className="week-ticks">
      <legend className="ui-label">{t.workDays}</legend>
      {Array.from({ length: 7 }, (_, step) => addDays(first, step)).map((date) => {
        const weekday = weekdayOf(daysBetween('1970-01-01', date));
        const others = [...weekdays].filter((each) => each !== weekday);
        return (
          <Checkbox
            key={date}
            label={day(date)}
            isSelected={weekdays.has(weekday)}
            onChange={(isOn) => onChange(new Set(isOn ? [...others, weekday] : others))}
          />
        );
      })}
    </fieldset>
  );
}

/** Repeats the fleet over some days, and shows how the plan is spread over them. */
export function WeekDialog({ onPlan, onClose }: { onPlan(): void; onClose(): void }): ReactNode {
  const { week: t, ui } = useMessages();
  const { day } = useFormats();
  const scenario = useScenario((open) => open);
  const solution = useSolution((state) => state.solution);
  const [first, setFirst] = useState(() => dateOfDay(currentDay()));
  const [ticked, setTicked] = useState<Set<number> | null>(null);
  const weekdays = ticked ?? proposedWeekdays(scenario);
  const obstacle = scenario.tables.routes.length === 0 ? t.noVehicles : wasDriven(currentDay()) && t.underWay;
  const [keepsSpread, setKeepsSpread] = useState(isWeek(scenario));
  const [areLeftoversFirst, setLeftoversFirst] = useState(true);
  const heldTo = isWeek(scenario) ? firstWorkDate(scenario, dateOfDay(currentDay())) : null;
  const leftovers = new Set(freeLeftovers(scenario, heldTo).map(({ id }) => id));
  const isCopy = !isWeek(scenario) && scenario.plan !== null;
  const plan = (): void => {
    const days = ticked || !isWeek(scenario) ? weekdays : null;
    const recipe: Recipe = (draft) =>
      makeWeek(draft, { first, weekdays: days, keepsSpread, leftovers, areLeftoversFirst });
    if (isCopy) openScenario({ ...derive(scenario, recipe), name: t.copyName({ date: day(first) }) });
    else edit(t.step, recipe);
    onClose();
    onPlan();
  };
  const footer = (
    <>
      <Button onPress={onClose}>{ui.cancel}</Button>
      <Button variant="primary" isDisabled={Boolean(obstacle) || weekdays.size === 0} onPress={plan}>
        {t.plan}
      </Button>
    </>
  );
  return (
    <Dialog title={t.title} onClose={onClose} footer={footer}>
      <div className="stack">
        {solution && scenario.plan && datesOf(solution).length > 0 && <WeekTotals solution={solution} />}
        <p className="muted">{t.intro}</p>
        {obstacle ? (
          <Notice>{obstacle}</Notice>
        ) : (
          <>
            <TextField
              type="date"
              label={t.begins}
              value={first}
              onChange={(date) => setFirst(dateIn(date) ?? first)}
            />
            <DayTicks first={first} weekdays={weekdays} onChange={setTicked} />
            {haveDifferentDays(scenario) && <Notice tone="warning">{t.differ}</Notice>}
            {leftovers.size > 0 && (
              <Checkbox
                label={t.leftoversFirst({ count: leftovers.size })}
                isSelected={areLeftoversFirst}
                onChange={setLeftoversFirst}
              />
            )}
            {spreadsWork(scenario) && <Checkbox label={t.spread} isSelected={keepsSpread} onChange={setKeepsSpread} />}
            {isCopy && <Notice>{t.isCopy}</Notice>}
          </>
        )}
      </div>
    </Dialog>
  );
}
