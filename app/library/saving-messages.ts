import { defineMessages } from '../i18n/messages.ts';

export const savingMessages = defineMessages({
  en: {
    otherVersion: (name: string) => `${name} (other version)`.trim(),
    forked: (name: string) => `Another tab changed this scenario too. Both are kept: this one is now “${name}”.`,
    keptApart: 'Keep both versions',
    followed: 'This scenario was changed in another tab. You are seeing its latest version.',
  },
  fr: {
    otherVersion: (name: string) => `${name} (autre version)`.trim(),
    forked: (name: string) =>
      `Un autre onglet a aussi modifié ce scénario. Les deux sont conservés : celui-ci devient « ${name} ».`,
    keptApart: 'Conserver les deux versions',
    followed: 'Ce scénario a été modifié dans un autre onglet. Vous voyez sa dernière version.',
  },
});
