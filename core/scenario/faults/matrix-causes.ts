// The French is model-translated.
import { en, fr, type Wording } from './wording.ts';

export const MATRIX_CAUSES = {
  'matrix-too-long': {
    en: ({ count, from, to, value }) =>
      `legs too long for any plan count as no way: ${count} of them, such as ${value} from ${en(from)} to ${en(to)}. Write null for no way.`,
    fr: ({ count, from, to, value }) =>
      `les trajets trop longs pour tout plan sont tenus pour impossibles : ${count} en tout, dont ${value} de ${fr(from)} à ${fr(to)}. Écrivez null pour un trajet impossible.`,
  },
} satisfies Record<string, Wording>;
