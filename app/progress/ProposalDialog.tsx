import { type ReactNode, useState } from 'react';
import { routesToTell } from '../../core/plan/tracking/new-links.ts';
import type { LiveDay } from '../../core/plan/tracking/replan.ts';
import { useMessages } from '../i18n/react.ts';
import { edit, openDialog } from '../store/index.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Progress } from '../ui/Progress.tsx';
import { Preview } from './Preview.tsx';
import { type Candidate, useProposal } from './use-proposal.ts';

interface Props {
  title: string;
  day: LiveDay;
  onClose(): void;
}

function Proposed({
  title,
  day,
  candidate,
  onBack,
  onClose,
}: Props & { candidate: Candidate; onBack(): void }): ReactNode {
  const {
    solve,
    progress: { preview: t },
  } = useMessages();
  const { solution, failure, done, stop } = useProposal(candidate);
  const accept = (): void => {
    if (!solution) return;
    edit(candidate.label, () => ({ ...candidate.scenario, plan: solution.plan }));
    openDialog('progress', { toTell: routesToTell(day.solution, solution), acceptedMs: Date.now() });
  };
  const footer = (
    <>
      <Button onPress={onBack}>{t.back}</Button>
      <Button onPress={onClose}>{t.refuse}</Button>
      <Button variant="primary" isDisabled={!solution} onPress={accept}>
        {t.accept}
      </Button>
    </>
  );
  return (
    <Dialog title={title} onClose={onClose} isDismissable={false} footer={footer}>
      <div className="stack">
        <p className="muted" role="status">
          {solution ? t.notYet : t.nothingChanges}
        </p>
        {solution && <Preview day={day} scenario={candidate.scenario} after={solution} />}
        {failure !== undefined && (
          <Notice tone="danger" title={t.failed}>
            {failure}
          </Notice>
        )}
        {!solution && failure === undefined && <Progress label={solve.solving} value={done} />}
        {stop && <Button onPress={stop}>{t.enough}</Button>}
      </div>
    </Dialog>
  );
}

interface ProposalProps extends Props {
  /** `null` while the form is not filled in. */
  propose: (() => Candidate) | null;
  moreButtons?: ReactNode;
  children: ReactNode;
}

/** A form, and then the plan that it leads to. Only accepting that changes the day. */
export function ProposalDialog({ propose, moreButtons, children, ...shared }: ProposalProps): ReactNode {
  const { solve, progress } = useMessages();
  const { title, day, onClose } = shared;
  const [asked, setAsked] = useState<{ day: LiveDay; candidate: Candidate } | null>(null);
  // A report that comes in meanwhile puts the proposal out of date.
  if (asked?.day.scenario === day.scenario && asked.day.marks === day.marks)
    return <Proposed {...shared} candidate={asked.candidate} onBack={() => setAsked(null)} />;
  const footer = (
    <>
      {moreButtons}
      <Button onPress={onClose}>{solve.cancel}</Button>
      <Button
        variant="primary"
        isDisabled={!propose}
        onPress={() => propose && setAsked({ day, candidate: propose() })}
      >
        {progress.preview.show}
      </Button>
    </>
  );
  return (
    <Dialog title={title} onClose={onClose} isDismissable={false} footer={footer}>
      <div className="stack">{children}</div>
    </Dialog>
  );
}
