import { ChevronDown, Maximize2, Minimize2 } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { fetchIds } from '../../core/plan/replanning/fetches.ts';
import { useFormats, useMessages } from '../i18n/react.ts';
import { usePanel, useScenario } from '../store/index.ts';
import { type PanelView, showView, useCurrentView, VIEWS_OF_TAB } from '../store/views.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Menu, MenuChoice } from '../ui/Menu.tsx';

function useViewsOfTab(): { value: PanelView; label: string; count: string }[] {
  const t = useMessages().panels;
  const { number } = useFormats();
  const views = VIEWS_OF_TAB[usePanel((panel) => panel.tab)];
  const counts = useScenario(
    useShallow(({ tables, progress }) =>
      views.map((view) => {
        if (view === 'plan' || view === 'settings') return '';
        // Calls at a broken vehicle are rows of Orders, but nobody's orders.
        const ids = fetchIds(progress);
        const fetches = view === 'orders' && ids.size > 0 ? tables.orders.filter(({ id }) => ids.has(id)).length : 0;
        const count = number(tables[view].length - fetches);
        return fetches > 0 ? `${count} + ${number(fetches)}` : count;
      }),
    ),
  );
  return views.map((value, index) => ({ value, label: t.views[value], count: counts[index] }));
}

/** The tab's views with their counts, and the way to the wide panel. */
export function ViewBar(): ReactNode {
  const t = useMessages().panels;
  const current = useCurrentView();
  const wide = usePanel((panel) => panel.wide);
  return (
    <div className="panel-views">
      <div>
        {useViewsOfTab().map(({ value, label, count }) => (
          <Button
            key={value}
            size="small"
            variant="quiet"
            isSelected={value === current}
            onPress={() => showView(value)}
          >
            {label} {count && <span className="panel-count numeric">{count}</span>}
          </Button>
        ))}
      </div>
      <IconButton
        className="panel-widen"
        size="small"
        icon={wide ? Minimize2 : Maximize2}
        label={t.wide}
        isSelected={wide}
        onPress={() => usePanel.setState({ wide: !wide })}
      />
    </div>
  );
}

/** The same views as a menu, which stands in for the bar where the panel is small. */
export const ViewMenu = memo(function ViewMenu(): ReactNode {
  const t = useMessages().panels;
  const current = useCurrentView();
  const options = useViewsOfTab().map(({ value, label, count }) => ({
    value,
    label: count ? `${label} (${count})` : label,
  }));
  if (options.length === 1) return null;
  const trigger = (
    <Button className="panel-view-menu" variant="quiet" icon={ChevronDown}>
      <span className="truncate">{t.views[current]}</span>
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      <MenuChoice label={t.view} value={current} options={options} onChange={(view) => showView(view)} />
    </Menu>
  );
});
