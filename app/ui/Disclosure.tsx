import { ChevronRight } from 'lucide-react';
import { type ReactNode, useState } from 'react';

interface DisclosureProps {
  title: string;
  /** What is inside, in a few words. */
  summary?: ReactNode;
  /** Opens it, at first and whenever this turns true. */
  defaultOpen?: boolean;
  children: ReactNode;
}

/** Its content is not rendered while it is folded. */
export function Disclosure({ title, summary, defaultOpen = false, children }: DisclosureProps): ReactNode {
  const [isOpen, setOpen] = useState(defaultOpen);
  const [lastDefault, setLastDefault] = useState(defaultOpen);
  if (defaultOpen !== lastDefault) {
    setLastDefault(defaultOpen);
    if (defaultOpen) setOpen(true);
  }
  return (
    <div className="ui-disclosure">
      <button type="button" className="ui-disclosure-trigger" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        <ChevronRight aria-hidden />
        {title} {summary && <span className="muted small truncate">{summary}</span>}
      </button>
      {isOpen && <div className="ui-disclosure-body stack">{children}</div>}
    </div>
  );
}
