import { RegionError, type RegionErrorCode } from '../../core/roads/region/errors.ts';
import { MAX_NODES, MAX_PACKED_EXTRACT_MB, MAX_XML_EXTRACT_MB } from '../../core/roads/region/limits.ts';
import { defineMessages, messagesOf } from '../i18n/messages.ts';

type Causes = Record<RegionErrorCode, (file: string, detail: string) => string>;

const [PACKED, XML, NODES] = [MAX_PACKED_EXTRACT_MB, MAX_XML_EXTRACT_MB, MAX_NODES / 1e6];

const english: Causes = {
  empty: (file) => `${file} is empty.`,
  'cut-off': (file) => `${file} is cut off before its end. Download or copy it again.`,
  damaged: (file, detail) => `${file} is damaged (${detail}). Download or copy it again.`,
  foreign: (file) =>
    `${file} is not a map. Choose an OpenStreetMap extract (.osm.pbf, .osm, .osm.gz) or a region file.`,
  'not-region': (file) => `${file} is not a region file.`,
  'already-region': (file) => `${file} is already a region file.`,
  newer: (file) => `${file} was made by a newer version of Tournee. Update the app to open it.`,
  unsupported: (file, detail) =>
    `${file} uses ${detail}, which Tournee does not read. Choose a .osm.pbf, .osm or .osm.gz file.`,
  'too-large': (file) =>
    `${file} is too large to take whole (the limit is ${PACKED} MB compressed, ${XML} MB of XML or ${NODES} million nodes). ` +
    'Keep only a part of it, or use “tournee region” with --bbox.',
  'no-streets': (file) => `${file} holds no streets.`,
  'no-streets-in-box': (file) => `${file} holds no streets inside the box.`,
  'bad-box': (_, detail) => `${detail} is not a box. Give west, south, east and north in degrees.`,
  incomplete: (file, detail) =>
    `${file} is incomplete, so nothing was saved. Try a smaller area. The server said: ${detail}`,
  'answer-too-large': (file, megabytes) => `${file} is past ${megabytes} MB. Choose a smaller area, or use a file.`,
  'not-on-device': () => 'This scenario’s map is not on this device. Add it under “Use my own city”.',
  unreachable: (file) =>
    `${file} could not be downloaded. The network may be down, or its server may not let web pages read from it.`,
  refused: (file, status) => `${file} could not be downloaded: its server answered with error ${status}.`,
};

const french: Causes = {
  empty: (file) => `${file} est vide.`,
  'cut-off': (file) => `${file} est tronqué. Téléchargez-le ou copiez-le de nouveau.`,
  damaged: (file, detail) => `${file} est endommagé (${detail}). Téléchargez-le ou copiez-le de nouveau.`,
  foreign: (file) =>
    `${file} n’est pas une carte. Choisissez un extrait OpenStreetMap (.osm.pbf, .osm, .osm.gz) ou un fichier de région.`,
  'not-region': (file) => `${file} n’est pas un fichier de région.`,
  'already-region': (file) => `${file} est déjà un fichier de région.`,
  newer: (file) => `${file} vient d’une version plus récente de Tournee. Mettez l’application à jour pour l’ouvrir.`,
  unsupported: (file, detail) =>
    `${file} est dans un format que Tournee ne lit pas (${detail}). Choisissez un fichier .osm.pbf, .osm ou .osm.gz.`,
  'too-large': (file) =>
    `${file} est trop grand pour être pris en entier (limite : ${PACKED} Mo compressés, ${XML} Mo de XML ou ${NODES} millions de nœuds). ` +
    'N’en gardez qu’une partie, ou utilisez « tournee region » avec --bbox.',
  'no-streets': (file) => `${file} ne contient aucune rue.`,
  'no-streets-in-box': (file) => `${file} ne contient aucune rue dans ce cadre.`,
  'bad-box': (_, detail) => `${detail} n’est pas un cadre. Indiquez ouest, sud, est et nord en degrés.`,
  incomplete: (file, detail) =>
    `${file} est incomplet : rien n’a été enregistré. Essayez une zone plus petite. Réponse du serveur : ${detail}`,
  'answer-too-large': (file, megabytes) =>
    `${file} dépasse ${megabytes} Mo. Choisissez une zone plus petite, ou utilisez un fichier.`,
  'not-on-device': () => 'La carte de ce scénario n’est pas sur cet appareil. Ajoutez-la dans « Utiliser ma ville ».',
  unreachable: (file) =>
    `${file} n’a pas pu être téléchargé. Le réseau est peut-être coupé, ou son serveur refuse la lecture depuis une page web.`,
  refused: (file, status) => `${file} n’a pas pu être téléchargé : son serveur a répondu par l’erreur ${status}.`,
};

export const regionFailures = defineMessages({
  en: {
    causes: english,
    someFile: 'The map file',
    other: (detail: string) => `The map could not be read. ${detail}`,
  },
  fr: {
    causes: french,
    someFile: 'Le fichier de carte',
    other: (detail: string) => `La carte n’a pas pu être lue. ${detail}`,
  },
});

export function failureText(error: unknown): string {
  const t = messagesOf(regionFailures);
  if (error instanceof RegionError) return t.causes[error.code](error.fileName || t.someFile, error.detail);
  return t.other(error instanceof Error ? error.message : String(error));
}
