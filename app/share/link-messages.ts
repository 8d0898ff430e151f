import { MAX_LINK_MEGABYTES } from '../../core/formats/link/envelope.ts';
import { defineMessages } from '../i18n/messages.ts';

/** Why a link cannot be opened, at the desk or on a driver's phone. */
export const linkProblems = defineMessages({
  en: {
    cut: 'This link is cut off: chat and mail often shorten long ones. Copy all of it, or ask for it again.',
    altered: 'This link was altered on its way here, so it was not opened. Ask for it again.',
    newer: 'This link is from a newer version of Tournee. Update the app, then open it again.',
    'too-large': `This link unpacks to more than ${MAX_LINK_MEGABYTES} MB, so it was not opened. Ask for the file instead.`,
    'other-kind': 'This is not a Tournee link that can be opened here.',
  },
  fr: {
    cut: 'Ce lien est tronqué : les messageries raccourcissent souvent les liens longs. Copiez-le en entier ou redemandez-le.',
    altered: 'Ce lien a été modifié en chemin ; il n’a pas été ouvert. Redemandez-le.',
    newer: 'Ce lien vient d’une version plus récente de Tournee. Mettez l’application à jour, puis rouvrez-le.',
    'too-large': `Ce lien dépasse ${MAX_LINK_MEGABYTES} Mo une fois décompressé ; il n’a pas été ouvert. Demandez plutôt le fichier.`,
    'other-kind': 'Ce n’est pas un lien Tournee qui s’ouvre ici.',
  },
});
