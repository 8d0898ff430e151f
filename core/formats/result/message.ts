import type { Message } from './types.ts';

export function message(kind: 'Informative' | 'Warning' | 'Error', description: string): Message {
  return { type: `esriJobMessageType${kind}`, description };
}
