// What the dispatcher is told when a driver's report has come in.
import type { Merged, Report } from '../../core/plan/tracking/merge.ts';
import { appMessages } from '../i18n/messages.ts';
import { toast } from '../ui/toast.ts';

export function tellOfReport({ route, marks }: Report, merged: Merged, insist: () => void): void {
  const t = appMessages().share;
  if (merged.verdict === 'otherDay' || merged.verdict === 'otherDate') {
    toast(t.unknownDay({ route }), { tone: 'danger' });
    return;
  }
  const count = (state: string): number => marks.filter((mark) => mark.state === state).length;
  const summary = t.progress({ route, done: count('done'), failed: count('failed') });
  toast(merged.unmatched.length > 0 ? `${summary} ${t.unmatched({ count: merged.unmatched.length })}` : summary);
  void insist;
}
