import { X } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { createPortal } from 'react-dom';
import { useMessages } from '../i18n/react.ts';
import { Button } from './Button.tsx';
import { TONE_ICONS } from './Notice.tsx';
import { dismissToast, type Toast, useToasts } from './toast.ts';

const SHOWN_MS = 7000;

function ToastView({ toast }: { toast: Toast }): ReactNode {
  const t = useMessages().ui;
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (toast.persistent || toast.tone === 'danger') return;
    const timer = setInterval(() => {
      if (!element.current?.matches(':hover, :focus-within')) dismissToast(toast.key);
    }, SHOWN_MS);
    return () => clearInterval(timer);
  }, [toast]);

  const Icon = toast.tone && TONE_ICONS[toast.tone];
  const act = (): void => {
    dismissToast(toast.key);
    toast.action?.onAction();
  };
  return (
    <div ref={element} className="ui-toast" data-tone={toast.tone}>
      {Icon && <Icon aria-hidden />}
      <span>{toast.text}</span>
      {toast.action && (
        <Button size="small" onPress={act}>
          {toast.action.label}
        </Button>
      )}
      <Button variant="quiet" size="small" icon={X} aria-label={t.dismiss} onPress={() => dismissToast(toast.key)} />
    </div>
  );
}

export function Toasts(): ReactNode {
  const t = useMessages().ui;
  const toasts = useToasts();
  return createPortal(
    // The top-layer mark keeps toasts reachable while a dialog is open.
    <section className="ui-toasts" aria-label={t.notifications} aria-live="polite" data-react-aria-top-layer>
      {toasts.map((toast) => (
        <ToastView key={toast.key} toast={toast} />
      ))}
    </section>,
    document.body,
  );
}
