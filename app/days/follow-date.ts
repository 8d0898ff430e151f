// What the book has counted of a day goes with it to another date, however it is moved, and back on undo.
import { writtenDate } from '../../core/days/day-date.ts';
import { todayFor } from '../library/calendar.ts';
import { currentDay } from '../library/open-day.ts';
import { useScenarioStore } from '../store/index.ts';

export function followDate(): void {
  useScenarioStore.subscribe(({ scenario, cause }, { scenario: before }) => {
    if (cause === 'open' || scenario.settings.default_date === before.settings.default_date) return;
    const day = currentDay();
    const [from, to] = [before, scenario].map((each) => writtenDate(each) ?? todayFor(day));
    if (from === to || !(day.handedOut || day.sentLinks?.length)) return;
    import('../customers/actions.ts').then(({ moveHandouts }) => moveHandouts(before, from, to)).catch(() => null);
  });
}
