import type { ReactNode } from 'react';
import { useFormats, useMessages } from '../../i18n/react.ts';
import { Button } from '../../ui/Button.tsx';
import { Progress } from '../../ui/Progress.tsx';
import type { Step } from '../add-region.ts';

function StepProgress({ step }: { step: Step }): ReactNode {
  const [t, formats] = [useMessages().regions, useFormats()];
  if (step.stage === 'waiting') return <Progress label={t.waiting({ seconds: step.seconds })} />;
  if (step.stage !== 'downloading')
    return <Progress label={t.steps[step.stage]} value={'done' in step ? step.done : undefined} />;
  const { received, total } = step;
  return (
    <Progress
      label={received > 0 ? t.downloading({ size: formats.bytes(received) }) : t.asking}
      value={total ? received / total : undefined}
    />
  );
}

export function Working({ step, onCancel }: { step: Step; onCancel(): void }): ReactNode {
  const kit = useMessages().ui;
  return (
    <div className="regions-working">
      <StepProgress step={step} />
      <Button autoFocus onPress={onCancel}>
        {kit.cancel}
      </Button>
    </div>
  );
}
