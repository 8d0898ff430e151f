import { defineMessages } from '../i18n/messages.ts';

export const kitMessages = defineMessages({
  en: {
    close: 'Close',
    cancel: 'Cancel',
    dismiss: 'Dismiss',
    notifications: 'Notifications',
  },
  fr: {
    close: 'Fermer',
    cancel: 'Annuler',
    dismiss: 'Masquer',
    notifications: 'Notifications',
  },
});
