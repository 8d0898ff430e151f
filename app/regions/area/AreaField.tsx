import { LocateFixed, SquareDashed } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { kilometresAcross } from '../../../core/areas/box.ts';
import { useFormats, useMessages } from '../../i18n/react.ts';
import { requestBox } from '../../store/index.ts';
import { Button } from '../../ui/Button.tsx';
import { TextField } from '../../ui/TextField.tsx';
import { areaText, readArea, squareAround } from './area-text.ts';

interface AreaFieldProps {
  value: string;
  onChange(text: string): void;
  /** Once the user has tried to go on, even an empty or half-typed area is called wrong. */
  isChecked: boolean;
}

export function AreaField({ value, onChange, isChecked }: AreaFieldProps): ReactNode {
  const t = useMessages().regions;
  const formats = useFormats();
  const [hasNoPosition, setHasNoPosition] = useState(false);
  const box = readArea(value);

  const draw = async (): Promise<void> => {
    const drawn = await requestBox(t.drawPrompt);
    if (drawn) onChange(areaText(drawn));
  };
  const locate = (): void => {
    setHasNoPosition(false);
    navigator.geolocation.getCurrentPosition(
      ({ coords }) => onChange(areaText(squareAround([coords.longitude, coords.latitude]))),
      () => setHasNoPosition(true),
    );
  };

  return (
    <div className="stack">
      <TextField
        label={t.exactArea}
        value={value}
        onChange={onChange}
        placeholder="48.8566, 2.3522"
        description={box ? formats.extent(kilometresAcross(box), 1) : t.areaHelp}
        error={isChecked && !box ? t.notArea : undefined}
        warning={hasNoPosition && !box ? t.noPosition : undefined}
      />
      <div className="cluster">
        <Button size="small" icon={SquareDashed} onPress={draw}>
          {t.draw}
        </Button>
        <Button size="small" icon={LocateFixed} onPress={locate}>
          {t.aroundMe}
        </Button>
      </div>
    </div>
  );
}
