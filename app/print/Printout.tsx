import './printout.css';
import { type ReactNode, useEffect } from 'react';
import { createPortal } from 'react-dom';

/** While it is rendered, the page prints as this alone. Each new `job` opens the browser's print dialog. */
export function Printout({ job, children }: { job: object; children: ReactNode }): ReactNode {
  useEffect(() => {
    if (job) window.print();
  }, [job]);
  return createPortal(<div className="sheets">{children}</div>, document.body);
}
