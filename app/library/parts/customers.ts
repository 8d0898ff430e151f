import { BookError, readBook } from '../../../core/customers/format.ts';
import { BackupError } from '../../../core/formats/backup/types.ts';
import { bookForBackup, restoreBook } from '../../customers/actions.ts';
import { readCustomers } from '../../customers/database.ts';
import { noneWithoutStorage, type StoredPart } from './part.ts';

export const customersPart: StoredPart = {
  async collect() {
    // The book in memory is empty, and says nothing, where the device would not give it.
    await readCustomers().catch(noneWithoutStorage);
    const data = await bookForBackup();
    return data && { data };
  },
  read({ data }) {
    try {
      readBook(data);
    } catch (error) {
      throw error instanceof BookError ? new BackupError(error.problem) : error;
    }
    return () => restoreBook(data);
  },
};
