import './printout.css';
import { type ReactNode, useEffect } from 'react';
import { createPortal } from 'react-dom';

/** While it is rendered, the page prints as this alone. Each new `job` opens the browser's print dialog, once its pictures are in. */
export function Printout({ job, children }: { job: object; children: ReactNode }): ReactNode {
  useEffect(() => {
    if (!job) return;
    let isWanted = true;
    const loading = [...document.querySelectorAll<HTMLImageElement>('.sheets img')].filter(({ complete }) => !complete);
    void Promise.allSettled(loading.map((image) => image.decode())).then(() => isWanted && window.print());
    return () => {
      isWanted = false;
    };
  }, [job]);
  return createPortal(<div className="sheets">{children}</div>, document.body);
}
