import { BackupError } from '../../../core/formats/backup/types.ts';
import { NO_TEMPLATES, readTemplates } from '../../../core/formats/messages/stored.ts';
import { property } from '../../../core/scenario/values/json.ts';
import { changeTemplates, useTemplates } from '../../messages/templates.ts';
import type { StoredPart } from './part.ts';

export const templatesPart: StoredPart = {
  async collect() {
    const data = useTemplates.getState().kept;
    return data && { data };
  },
  read({ data }) {
    const given = readTemplates(data);
    if (!given) throw new BackupError(Number(property(data, 'version')) > NO_TEMPLATES.version ? 'newer' : 'damaged');
    return async () => {
      const { kept } = useTemplates.getState();
      // The device's own text for a language stays.
      const templates = { ...given.templates, ...kept?.templates };
      if (!changeTemplates({ ...given, ...kept, templates })) throw new Error('The templates were not stored.');
    };
  },
};
