import type { LucideIcon } from 'lucide-react';
import type { ReactNode, Ref } from 'react';
import { Button as AriaButton, type ButtonProps as AriaButtonProps } from 'react-aria-components';
import { Tooltip } from './Tooltip.tsx';

export interface ButtonProps extends Omit<AriaButtonProps, 'children' | 'className'> {
  variant?: 'primary' | 'secondary' | 'quiet' | 'danger';
  size?: 'small' | 'medium';
  icon?: LucideIcon;
  /** Makes it a toggle. */
  isSelected?: boolean;
  className?: string;
  children?: ReactNode;
  ref?: Ref<HTMLButtonElement>;
}

export function Button(props: ButtonProps): ReactNode {
  const { variant = 'secondary', size, icon: Icon, isSelected, className = '', children, ...rest } = props;
  return (
    <AriaButton
      aria-pressed={isSelected}
      {...rest}
      className={`ui-button ${className}`}
      data-variant={variant}
      data-size={size}
      data-selected={isSelected || undefined}
      data-icon-only={children === undefined || undefined}
    >
      {Icon && <Icon aria-hidden />}
      {children}
    </AriaButton>
  );
}

type IconButtonProps = Omit<ButtonProps, 'children'> & { icon: LucideIcon; label: string };

export function IconButton({ label, variant = 'quiet', ...rest }: IconButtonProps): ReactNode {
  return (
    <Tooltip text={label}>
      <Button {...rest} variant={variant} aria-label={label} />
    </Tooltip>
  );
}
