import type { ReactNode } from 'react';
import { coreMessages } from '../../core/i18n/index.ts';
import type { Field } from '../../core/scenario/fields/index.ts';
import { UNNAMED } from '../../core/scenario/loads/dimensions.ts';
import { amountIn, readLoadParts } from '../../core/scenario/loads/parts.ts';
import { loadName } from '../../core/scenario/loads/text.ts';
import type { Cell } from '../../core/scenario/types.ts';
import { formatCell } from '../../core/scenario/values/cells.ts';
import { NO_AMOUNT } from '../../core/scenario/values/numbers.ts';
import { useFormats } from '../i18n/react.ts';
import type { FieldProps } from '../ui/Field.tsx';
import { TextField } from '../ui/TextField.tsx';
import { useCells } from './cells.ts';

interface AmountsInputProps {
  field: Field;
  value: Cell | undefined;
  /** The field's help and faults, which stand under the last box. */
  notes: Omit<FieldProps, 'label'>;
  onCommit(value: Cell): void;
}

/** A box for each named load. What cannot be read keeps its place in the list, to be mended. */
export function AmountsInput({ field, value, notes, onCommit }: AmountsInputProps): ReactNode {
  const cells = useCells();
  const { decimalMark } = useFormats();
  const { language, dimensions } = cells;
  const given = String(value ?? '').match(/\S+/g) ?? [];
  const texts = Array.from({ length: Math.max(given.length, dimensions.length) }, (_, at) => given[at] ?? NO_AMOUNT);
  const commit = (position: number, typed: string): void => {
    const [part, ...others] = readLoadParts(typed, decimalMark) ?? [];
    const amount = part && others.length === 0 ? amountIn(part, dimensions[position] ?? UNNAMED) : undefined;
    const text = String(amount ?? (typed.trim().replace(/\s+/g, '_') || NO_AMOUNT));
    onCommit(cells.parse(field, texts.with(position, text).join(' '), '.'));
  };
  const boxes = texts.map((text, position) => {
    const dimension = dimensions[position] ?? UNNAMED;
    const load = loadName(dimension, position, language);
    return (
      <TextField
        {...(position === texts.length - 1 && notes)}
        key={load}
        label={coreMessages.in(language).loads.ofField({ field: field.label[language], load })}
        inputMode="decimal"
        value={text === NO_AMOUNT ? '' : formatCell(field, text, language, decimalMark)}
        placeholder={cells.placeholder(field)}
        suffix={dimension.unit?.symbol}
        onCommit={(typed) => commit(position, typed)}
      />
    );
  });
  return <div className="field-amounts">{boxes}</div>;
}
