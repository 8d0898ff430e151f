/** The command was not given as its help says. */
export class UsageError extends Error {}

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'part of that path is not a folder',
  EISDIR: 'it is a folder, not a file',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EADDRINUSE: 'that port is in use; choose another with --port',
  EADDRNOTAVAIL: 'that is not an address of this machine',
  ENOTFOUND: 'that name is not known',
  EAI_AGAIN: 'that name could not be looked up',
};

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function systemCause(error: NodeJS.ErrnoException): string {
  return SYSTEM_CAUSES[error.code ?? ''] ?? messageOf(error);
}

/** Words what the system refuses, as in "Cannot read day.json: permission is denied." */
export async function attempt<Result>(action: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    const refused = error as NodeJS.ErrnoException;
    if (!refused.syscall) throw error;
    throw new Error(`Cannot ${action}: ${systemCause(refused)}.`);
  }
}
