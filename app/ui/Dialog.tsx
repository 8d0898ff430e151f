import { X } from 'lucide-react';
import { type ReactNode, useCallback, useState } from 'react';
import {
  Dialog as AriaDialog,
  Popover as AriaPopover,
  DialogTrigger,
  Heading,
  Modal,
  ModalOverlay,
} from 'react-aria-components';
import { useMessages } from '../i18n/react.ts';
import { Button } from './Button.tsx';

interface DialogProps {
  title: string;
  onClose(): void;
  size?: 'small' | 'medium' | 'large';
  /** False where a stray click outside would lose work. */
  isDismissable?: boolean;
  /** Buttons, the main one last. */
  footer?: ReactNode;
  children: ReactNode;
}

/** While it scrolls, the keyboard can reach it, even if it holds nothing but text. */
function Body({ children }: { children: ReactNode }): ReactNode {
  const [scrolls, setScrolls] = useState(false);
  const watch = useCallback((body: HTMLDivElement) => {
    const observer = new ResizeObserver(() => setScrolls(body.scrollHeight > body.clientHeight));
    observer.observe(body);
    return () => observer.disconnect();
  }, []);
  return (
    <div ref={watch} className="ui-dialog-body" tabIndex={scrolls ? 0 : undefined}>
      {children}
    </div>
  );
}

/** Open for as long as it is rendered. On a phone it is a sheet. */
export function Dialog(props: DialogProps): ReactNode {
  const { title, onClose, size = 'medium', isDismissable = true, footer, children } = props;
  const t = useMessages().ui;
  return (
    <ModalOverlay className="ui-scrim" isOpen isDismissable={isDismissable} onOpenChange={onClose}>
      <Modal className="ui-modal" data-size={size}>
        <AriaDialog className="ui-dialog">
          <div className="ui-dialog-head">
            <Heading slot="title">{title}</Heading>
            <Button variant="quiet" icon={X} aria-label={t.close} onPress={onClose} />
          </div>
          <Body>{children}</Body>
          {footer && <div className="ui-dialog-foot cluster">{footer}</div>}
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}

/** A small panel beside the kit button that opens it. */
export function Popover(props: { label: string; trigger: ReactNode; children: ReactNode }): ReactNode {
  return (
    <DialogTrigger>
      {props.trigger}
      <AriaPopover className="ui-popover" placement="bottom end" offset={4}>
        <AriaDialog className="ui-popover-body" aria-label={props.label}>
          {props.children}
        </AriaDialog>
      </AriaPopover>
    </DialogTrigger>
  );
}
