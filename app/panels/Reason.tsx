import { Wrench } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Unassigned } from '../../core/plan/model/solution.ts';
import { type Fix, wordUnassigned } from '../../core/plan/reasons/text.ts';
import { changeRows, edit, solve, useSolve } from '../store/index.ts';
import { Button } from '../ui/Button.tsx';
import { useWordingContext } from './use-wording.ts';

let fixCount = 0;

/** The change and the fitting in that follows it are one step of history. */
function applyFixes(label: string, fixes: Fix[]): void {
  const merge = `fix ${++fixCount}`;
  edit(
    label,
    (draft) => {
      for (const { table, rowId, field, value } of fixes) changeRows(draft, table, [rowId], { [field]: value });
    },
    { merge },
  );
  void solve({ start: 'insert', merge });
}

/** Why an order is on no route, and the change that would let it on. */
export function Reason({ unassigned }: { unassigned: Unassigned }): ReactNode {
  const { text, remedy, fixes } = wordUnassigned(unassigned, useWordingContext());
  const isSolving = useSolve((state) => state.running);
  const label = fixes.map((fix) => fix.label).join(' · ');
  return (
    <div className="reason">
      <p className="small">
        {text} {fixes.length === 0 && remedy}
      </p>
      {fixes.length > 0 && (
        <Button size="small" icon={Wrench} isDisabled={isSolving} onPress={() => applyFixes(label, fixes)}>
          {label}
        </Button>
      )}
    </div>
  );
}
