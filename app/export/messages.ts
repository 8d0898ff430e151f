import { countEn, countFr, defineMessages } from '../i18n/messages.ts';

export const exportMessages = defineMessages({
  en: {
    title: 'Print and export',
    sheets: 'For the drivers',
    which: 'Routes to print',
    all: (count: number) => `All (${countEn(count, 'route')})`,
    withDirections: 'With turn-by-turn directions',
    print: 'Print route sheets',
    files: 'Files',
    filesHelp: 'Each holds the stops with their times and your own columns.',
    formats: { xlsx: 'Excel workbook', csv: 'CSV of stops', geojson: 'GeoJSON', gpx: 'GPX' },
    scenario: 'Scenario file',
    scenarioHelp: 'Everything that you have entered, with the plan. It opens with Import.',
    noPlan: 'There is no up-to-date plan to hand out. Mend any errors, and press Solve.',
    failed: (cause: string) => `That did not work: ${cause}`,
  },
  fr: {
    title: 'Imprimer et exporter',
    sheets: 'Pour les chauffeurs',
    which: 'Tournées à imprimer',
    all: (count: number) => `Toutes (${countFr(count, 'tournée')})`,
    withDirections: 'Avec l’itinéraire détaillé',
    print: 'Imprimer les feuilles de route',
    files: 'Fichiers',
    filesHelp: 'Chacun contient les arrêts, leurs horaires et vos propres colonnes.',
    formats: { xlsx: 'Classeur Excel', csv: 'CSV des arrêts', geojson: 'GeoJSON', gpx: 'GPX' },
    scenario: 'Fichier du scénario',
    scenarioHelp: 'Tout ce que vous avez saisi, avec le plan. Il s’ouvre avec Importer.',
    noPlan: 'Aucun plan à jour n’est disponible. Corrigez les erreurs éventuelles, puis lancez le calcul.',
    failed: (cause: string) => `L’opération a échoué : ${cause}`,
  },
});
