import { type ReactNode, useState } from 'react';
import { LIKELY_READINGS, type Reading } from '../../core/formats/import/encoding/question.ts';
import { useMessages } from '../i18n/react.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { RadioGroup } from '../ui/Toggles.tsx';

interface EncodingDialogProps {
  /** Of the file. */
  name: string;
  readings: Reading[];
  onAnswer(encoding: string): void;
  onBack(): void;
  onClose(): void;
}

/** Each answer is the file's own words as that encoding reads them. None is chosen beforehand. */
export function EncodingDialog({ name, readings, onAnswer, onBack, onClose }: EncodingDialogProps): ReactNode {
  const t = useMessages().import;
  const [chosen, setChosen] = useState<string | null>(null);
  const [count, setCount] = useState(LIKELY_READINGS);
  const options = readings
    .slice(0, count)
    .map(({ encoding, preview }) => ({ value: encoding, label: preview, description: encoding }));
  const footer = (
    <>
      <Button onPress={onBack}>{t.back}</Button>
      <Button variant="primary" isDisabled={chosen === null} onPress={() => chosen && onAnswer(chosen)}>
        {t.encoding.confirm}
      </Button>
    </>
  );
  return (
    <Dialog title={t.title} onClose={onClose} footer={footer}>
      <div className="import-stack">
        <RadioGroup label={t.encoding.question({ name })} options={options} value={chosen} onChange={setChosen} />
        {count < readings.length && (
          <div>
            <Button onPress={() => setCount(readings.length)}>{t.encoding.more}</Button>
          </div>
        )}
        <p className="muted small">{t.encoding.help}</p>
      </div>
    </Dialog>
  );
}
