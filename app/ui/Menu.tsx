import { Check, type LucideIcon } from 'lucide-react';
import { type ReactNode, useId } from 'react';
import {
  Menu as AriaMenu,
  MenuItem as AriaMenuItem,
  MenuSection as AriaMenuSection,
  Header,
  MenuTrigger,
  Popover,
  Separator,
  Text,
} from 'react-aria-components';
import type { Option } from './Select.tsx';

/** `trigger` is a kit button, which also names the menu. */
export function Menu({ trigger, children }: { trigger: ReactNode; children: ReactNode }): ReactNode {
  return (
    <MenuTrigger>
      {trigger}
      <Popover className="ui-popover" placement="bottom end" offset={4}>
        <AriaMenu className="ui-menu">{children}</AriaMenu>
      </Popover>
    </MenuTrigger>
  );
}

interface MenuItemProps {
  id?: string;
  label: string;
  description?: string;
  icon?: LucideIcon;
  isDisabled?: boolean;
  isDanger?: boolean;
  onAction?(): void;
}

export function MenuItem({ label, description, icon: Icon, isDanger, ...rest }: MenuItemProps): ReactNode {
  return (
    <AriaMenuItem {...rest} className="ui-menu-item" textValue={label} data-danger={isDanger || undefined}>
      {({ isSelected }) => (
        <>
          {Icon && <Icon aria-hidden />}
          <div>
            <Text slot="label">{label}</Text>
            {description && (
              <Text slot="description" className="ui-help">
                {description}
              </Text>
            )}
          </div>
          {isSelected && <Check aria-hidden />}
        </>
      )}
    </AriaMenuItem>
  );
}

export function MenuSeparator(): ReactNode {
  return <Separator />;
}

interface MenuChoiceProps<Value extends string> {
  label: string;
  value: Value;
  options: readonly Option<Value>[];
  onChange(value: Value): void;
}

/** A titled group in a menu, of which one is ticked. */
export function MenuChoice<Value extends string>(props: MenuChoiceProps<Value>): ReactNode {
  const { label, value, options, onChange } = props;
  const group = useId();
  const idOf = (choice: Value): string => `${group}:${choice}`;
  return (
    <AriaMenuSection selectionMode="single" selectedKeys={[idOf(value)]}>
      <Header className="ui-label">{label}</Header>
      {options.map((option) => (
        <MenuItem
          key={option.value}
          id={idOf(option.value)}
          label={option.label}
          isDisabled={option.isDisabled}
          onAction={() => onChange(option.value)}
        />
      ))}
    </AriaMenuSection>
  );
}
