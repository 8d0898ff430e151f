// The errors that callers tell apart by class, which a message between threads would otherwise lose.
import { type TransferHandler, transferHandlers } from 'comlink';
import { RegionError } from '../../core/roads/region/errors.ts';

/** A thread ended in the middle of a call. The next call starts a new one. */
export class WorkerDiedError extends Error {
  override readonly name = 'WorkerDiedError';

  constructor(cause: string) {
    super(`A background worker stopped: ${cause}`);
  }
}

type SentError = Error & Partial<Pick<RegionError, 'code' | 'detail' | 'fileName'>>;
type ThrowHandler = TransferHandler<{ value: unknown }, { isError: boolean; value: SentError }>;

const plain = transferHandlers.get('throw') as ThrowHandler;

function ofItsClass({ name, code, detail, fileName }: SentError): Error | undefined {
  if (name === 'RegionError' && code) return new RegionError(code, detail, fileName);
  return name === 'WorkerDiedError' ? new WorkerDiedError('') : undefined;
}

const withClasses: ThrowHandler = {
  canHandle: plain.canHandle,
  serialize(thrown) {
    const [sent, transferred] = plain.serialize(thrown);
    if (thrown.value instanceof RegionError) {
      const { code, detail, fileName } = thrown.value;
      Object.assign(sent.value, { code, detail, fileName });
    }
    return [sent, transferred];
  },
  deserialize(sent) {
    const error = sent.isError && ofItsClass(sent.value);
    if (error) throw Object.assign(error, { message: sent.value.message, stack: sent.value.stack });
    return plain.deserialize(sent);
  },
};

/** To be called on both sides. */
export function keepErrorClasses(): void {
  transferHandlers.set('throw', withClasses as TransferHandler<unknown, unknown>);
}
