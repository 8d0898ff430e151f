// Yes and no as cells say them, once folded. An empty cell passes for a no.
import { exactly } from '../folded.ts';

export const YES = exactly(
  '1, 1\\.0, true, t, yes, y, x, oui, vrai, si, verdadero, ja, j, wahr, sim, verdadeiro, vero, waar, ✓, ✔',
);
export const NO = exactly(', -, 0, 0\\.0, false, f, no, n, non, faux, falso, nein, falsch, nao, nee, onwaar');
